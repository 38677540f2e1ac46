10 REM *PFRAMT: prints and plots the solved frame. Start with RUN *PFRAME.
20 REM Row J of R() is a member of the floor at hand, the uprights and then
30 REM the beams: 1 if it exists, four forces for gravity, four for the
40 REM earthquake. An upright has N, V, M, M; a beam has V, V, M, M.
50 DIM R(29,9)
60 DCL 9T$
70 GOSUB 9600
80 IF Z=2 THEN 100
90 CHAIN "*PFRAME"
100 PRINT
110 PRINT "SPOSTAMENTI (cm)"
120 PRINT "PIANO    FORZA kg     CARICHI       SISMA     MASSIMO      MINIMO"
130 FOR F=N3 TO 1 STEP -1
140 SETW :1 TO 4001+2000*F
150 READ :1,X,Y
160 Y(1)=X
170 Y(2)=Y
180 Y(3)=X+ABS(Y)
190 Y(4)=X-ABS(Y)
200 FOR I=1 TO 4
210 Y(I)=INT(1E4*Y(I)+.500001)/1E4
220 NEXT I
230 PRINT USING 250,F,F(F),Y(1),Y(2),Y(3),Y(4)
240 NEXT F
250 :##### #########.# ######.#### ######.#### ######.#### ######.####
260 PRINT
270 PRINT "Forze in kg, momenti in kg m. N>0 comprime; M>0 tende il lato"
280 PRINT "inferiore, o quello verso le campate di numero maggiore."
290 PRINT "MASSIMO e MINIMO: carichi verticali piu' e meno il sisma."
300 J1=1
310 J2=C
320 T$="PILASTRO"
330 GOSUB 1000
340 J1=C+1
350 J2=U
360 T$="MURO"
370 IF U=C THEN 390
380 GOSUB 1000
390 J1=U+1
400 J2=U+C-1
410 T$="TRAVE"
420 GOSUB 1000
430 PRINT
440 PRINT "DIAGRAMMI DEI MOMENTI: 1 CARICHI, 2 SISMA, 3 INVILUPPO"
450 GOTO 3000
1000 REM ----- The table of members J1 to J2, called T$, top floor first.
1010 PRINT
1020 PRINT "PIANO ";T$;TAB(16);"CASO";
1030 IF J1>U THEN 1060
1040 PRINT TAB(32);"N         V   M PIEDE   M TESTA"
1050 GOTO 1070
1060 PRINT TAB(25);"V INIZIO    V FINE  M INIZIO    M FINE M CAMPATA"
1070 FOR F=N3 TO 1 STEP -1
1080 GOSUB 2000
1090 FOR J=J1 TO J2
1100 IF R(J,1)=0 THEN 1340
1110 FOR I=1 TO 4
1120 X=R(J,I+1)
1130 Y=R(J,I+5)
1140 G(I)=INT(X+.500001)
1150 S(I)=INT(Y+.500001)
1160 A(I)=INT(X+ABS(Y)+.500001)
1170 B(I)=INT(X-ABS(Y)+.500001)
1180 NEXT I
1190 IF J>U THEN 1240
1200 PRINT USING 1400,F,J-J1+1,G(1),G(2),G(3),G(4)
1210 PRINT USING 1410,S(1),S(2),S(3),S(4)
1220 PRINT USING 1420,A(1),A(2),A(3),A(4)
1230 GOTO 1330
1240 FOR S=-1 TO 1
1250 GOSUB 1500
1260 Y(S+2)=INT(M+.500001)
1270 NEXT S
1280 IF Y(3)>Y(1) THEN 1300
1290 Y(3)=Y(1)
1300 PRINT USING 1400,F,J-U,G(1),G(2),G(3),G(4),Y(2)
1310 PRINT USING 1410,S(1),S(2),S(3),S(4)
1320 PRINT USING 1420,A(1),A(2),A(3),A(4),Y(3)
1330 PRINT USING 1430,B(1),B(2),B(3),B(4)
1340 NEXT J
1350 NEXT F
1360 RETURN
1400 :##### ######## CARICHI ######### ######### ######### ######### #########
1410 :               SISMA   ######### ######### ######### #########
1420 :               MASSIMO ######### ######### ######### ######### #########
1430 :               MINIMO  ######### ######### ######### #########
1500 REM The greatest moment M along beam J, under S times the earthquake.
1510 V=R(J,2)+S*R(J,6)
1520 X=R(J,2)-R(J,3)
1530 M=R(J,4)+S*R(J,8)
1540 IF V<=0 THEN 1590
1550 IF V<X THEN 1580
1560 M=R(J,5)+S*R(J,9)
1570 RETURN
1580 M=M+V*V/X*L(J-U)/2
1590 RETURN
2000 REM ----- Read floor F's members.
2010 SETW :1 TO 4005+2000*F
2020 MAT READ :1,R(U+C-1,9)
2030 RETURN
