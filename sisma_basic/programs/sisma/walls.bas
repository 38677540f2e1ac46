10 REM *SISMAM: the walls. Start with RUN *SISMA.
20 REM Row I of W() is wall I as the file holds it: unit weight, E, G,
30 REM direction, frame, bay, storeys, then each storey's area and inertia.
40 REM The stored walls stay until the last new one is confirmed.
50 DIM W(10,27)
60 DCL SW()
70 GOSUB 9600
80 Q$="N. DI MURI (max 10)"
90 X1=0
100 X2=10
110 GOSUB 8740
120 N4=X
130 FOR I=1 TO N4
140 GOSUB 1000
150 Q$="CONFERMA MURO "+FNN$(I)+" (SI=1, NO=0)"
160 GOSUB 8700
170 IF X=0 THEN 140
180 NEXT I
200 REM ----- Store them. The count is 0 meanwhile; old results are void.
210 DISP "*** MEMORIZZAZIONE DATI ***"
220 Z=0
230 SETW :1 TO 2
240 WRITE :1,Z
250 SETW :1 TO 10
260 WRITE :1,Z
270 FOR I=1 TO N4
280 SETW :1 TO 71+30*I
290 FOR J=1 TO 7+2*W(I,7)
300 WRITE :1,W(I,J)
310 NEXT J
320 NEXT I
330 Z=N4
340 SETW :1 TO 10
350 WRITE :1,Z
360 CHAIN "*SISMAP"
1000 REM ----- Ask for wall I.
1010 PRINT
1020 PRINT "Muro";I
1030 Q$="PESO SPEC. (MURO "+FNN$(I)+") "
1040 X4=2
1050 GOSUB 8610
1060 W(I,1)=X
1070 Q$="MODULO ELAST. (MURO "+FNN$(I)+") "
1080 X4=3
1090 GOSUB 8610
1100 W(I,2)=X
1110 Q$="MODULO TORSIONALE (MURO "+FNN$(I)+") "
1120 X4=0
1130 GOSUB 8610
1140 W(I,3)=X
1150 PRINT " Peso spec.";W(I,1);" Modulo elast.";W(I,2);" Modulo tors.";W(I,3)
1200 REM It stands where a beam would, in one bay, and rises to floor B(3).
1210 Q$="FRASE "
1220 GOSUB 8520
1230 IF A$="HELP" THEN 1600
1240 F=1
1250 GOSUB 8000
1260 IF X<0 THEN 1280
1270 IF (A(1)=B(1)) AND (A(2)=B(2)) THEN 1300
1280 GOSUB 8580
1290 GOTO 1230
1300 W(I,4)=F
1310 W(I,5)=A(1)
1320 W(I,6)=A(2)
1330 W(I,7)=B(3)
1340 PRINT " FRASE ";B$
1350 PRINT " Soletta"," Area"," Inerzia"
1355 REM The section of each storey, from the foundations.
1360 X4=1
1370 FOR J=1 TO B(3)
1380 Q$="AREA ALLA SOLETTA "+FNN$(J)+" "
1390 GOSUB 8610
1400 W(I,6+2*J)=X
1410 Q$="INERZIA ALLA SOLETTA "+FNN$(J)+" "
1420 GOSUB 8610
1430 W(I,7+2*J)=X
1440 PRINT J,W(I,6+2*J),W(I,7+2*J)
1450 NEXT J
1460 RETURN
1590 REM ----- HELP.
1600 PRINT "Un muro occupa una campata e sale dalle fondazioni al piano e+f:"
1610 PRINT "  TT a,CT c,P e+f  oppure  TL a,CL c,P e+f"
1620 GOTO 1220
