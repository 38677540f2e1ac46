10 REM *SISMAR: prints the stored parameters and walls. Start with RUN *SISMA.
20 REM The values come out as phrases that would enter them again.
25 REM V() holds one family's values; -1 is unset, or printed already.
30 DIM V(1000),C(3)
40 DCL SV()
50 GOSUB 9600
100 FOR P=1 TO 12
110 READ P$,D$,F1,X4
120 GOSUB 7300
130 IF S=0 THEN 180
140 GOSUB 7100
150 GOSUB 1000
160 IF S=2 THEN 180
170 PRINT "(da completare)"
180 NEXT P
190 REM ----- The N4 walls, laid out as *SISMAM prints them.
200 SETW :1 TO 10
210 READ :1,N4
220 FOR I=1 TO N4
230 SETW :1 TO 71+30*I
240 READ :1,W,E,G,F,A(1),A(2),B(3)
250 PRINT
260 PRINT "Muro";I
270 PRINT " Peso spec.";W;" Modulo elast.";E;" Modulo tors.";G
280 GOSUB 9700
290 B(1)=A(1)
300 B(2)=A(2)
310 A(3)=1
320 PRINT " FRASE ";
330 GOSUB 2500
340 PRINT " Soletta"," Area"," Inerzia"
350 FOR K=1 TO B(3)
360 READ :1,A,J
370 PRINT K,A,J
380 NEXT K
390 NEXT I
400 CHAIN "*SISMAP"
1000 REM ----- Print parameter P: as ALL, if its values are all alike.
1010 F=F1
1020 GOSUB 7200
1030 READ :1,V
1040 IF V<0 THEN 1200
1050 FOR F=F1 TO F2
1060 GOSUB 7200
1070 FOR I=1 TO N
1080 READ :1,X
1090 IF X<>V THEN 1200
1100 NEXT I
1110 NEXT F
1120 PRINT V,"ALL"
1130 RETURN
1200 REM Otherwise a phrase starts at each element I that is still to print.
1210 FOR F=F1 TO F2
1220 GOSUB 7200
1230 FOR I=1 TO N
1240 READ :1,V(I)
1250 NEXT I
1260 FOR I=1 TO N
1270 V=V(I)
1280 IF V<0 THEN 1320
1290 GOSUB 2000
1300 PRINT V,
1310 GOSUB 2500
1320 NEXT I
1330 NEXT F
1340 RETURN
2000 REM ----- Grow the box A() to B() from element I, while the value is V.
2010 J=INT((I-1)/M(2))
2020 A(2)=B(2)=C(2)=I-J*M(2)
2030 A(3)=B(3)=C(3)=INT(J/M(1))+1
2040 A(1)=B(1)=C(1)=J-(A(3)-1)*M(1)+1
2050 FOR K=1 TO 3
2060 IF B(K)=M(K) THEN 2150
2070 REM The next layer, C() to B(), joins if it is all V: then strike it out.
2080 B(K)=C(K)=B(K)+1
2100 GOSUB 2300
2110 IF X<>V THEN 2140
2120 GOSUB 2400
2130 GOTO 2060
2140 B(K)=B(K)-1
2150 C(K)=A(K)
2160 NEXT K
2170 RETURN
2300 REM X is V, unless the layer has another value.
2310 FOR E=C(3) TO B(3)
2320 FOR A=C(1) TO B(1)
2330 FOR C=C(2) TO B(2)
2340 X=V(((E-1)*M(1)+A-1)*M(2)+C)
2350 IF X<>V THEN 2390
2360 NEXT C
2370 NEXT A
2380 NEXT E
2390 RETURN
2400 REM Strike the layer out.
2410 FOR E=C(3) TO B(3)
2420 FOR A=C(1) TO B(1)
2430 FOR C=C(2) TO B(2)
2440 V(((E-1)*M(1)+A-1)*M(2)+C)=-1
2450 NEXT C
2460 NEXT A
2470 NEXT E
2480 RETURN
2500 REM ----- Print the phrase of the box.
2510 FOR K=1 TO 3
2520 PRINT K$(K);" ";FNN$(A(K));
2530 IF B(K)=A(K) THEN 2550
2540 PRINT "+";FNN$(B(K)-A(K));
2550 IF K=3 THEN 2570
2560 PRINT ",";
2570 NEXT K
2580 PRINT
2590 RETURN
