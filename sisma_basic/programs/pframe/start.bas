10 REM *PFRAME: the forces in the members of a plane frame. Our own program,
20 REM not Olivetti's PLANE FRAME. This part gathers the frame; *PFRAMS solves
30 REM it, and *PFRAMT prints and plots. M() holds four tables, of N3 rows
40 REM each: the uprights' area, inertia, E, G. B() holds three: the beams'
50 REM inertia, their load in kg/m, the nodes' load. V() is a table at hand.
60 DIM M(40,20),B(30,10),V(10,10),W(10,10),R(10,10)
70 DCL S(M(),W()),2K$,32P$
80 DEF FNN$(N)=EXT$("12345678910",N,N+INT(N/10))
100 FKEY #1,TT{x20}
105 FKEY #2,TL{x20}
110 FKEY #3,CT{x20}
115 FKEY #4,CL{x20}
120 FKEY #5,P{x20}
125 FKEY #6,ALL
130 FKEY #7,NEXT
135 FKEY #9,END
140 FKEY #16,HELP
150 PRINT "PROGRAMMA PFRAME - SOLLECITAZIONI IN UN TELAIO PIANO"
160 PRINT "Programma nostro: non e' il PLANE FRAME della Olivetti."
170 PRINT "Per studio e verifica, non per il progetto."
180 PRINT
190 FOR I=1 TO 10
200 L(I)=H(I)=F(I)=0
210 NEXT I
220 Q$="TELAIO DI SISMA (SI=1, NO=0)"
230 GOSUB 8700
240 IF X=0 THEN 3000
250 GOTO 1000
500 REM ----- Store frame K of direction D, which is 0 for one typed by hand.
510 REM E0 is the beams' modulus. The state is 0 until the frame is whole.
520 DISP "*** MEMORIZZAZIONE DATI ***"
530 SETW :1 TO 17811
540 WRITE :1,1,0,D,K,C,U,N3,E0
550 FOR I=1 TO 10
560 WRITE :1,L(I),H(I),F(I)
570 NEXT I
580 SETW :1 TO 6001
590 MAT WRITE :1,M
600 SETW :1 TO 8001
610 MAT WRITE :1,B
620 SETW :1 TO 17813
630 WRITE :1,1
640 CHAIN "*PFRAMS"
700 REM ----- Copy the M columns of V() to table T of M(), after column O1.
710 FOR F=1 TO N3
720 FOR J=1 TO M
730 M((T-1)*N3+F,O1+J)=V(F,J)
740 NEXT J
750 NEXT F
760 RETURN
800 REM Likewise to table T of B().
810 FOR F=1 TO N3
820 FOR J=1 TO M
830 B((T-1)*N3+F,J)=V(F,J)
840 NEXT J
850 NEXT F
860 RETURN
