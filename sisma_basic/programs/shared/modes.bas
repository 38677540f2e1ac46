7000 REM ===== MODES of a shear building: N floors, weights W(), stiffnesses K()
7010 REM FNZ drops what is below 1E-22, which would underflow in time
7020 DEF FNZ(X)=X+1E-10-1E-10
7030 REM FNJ: periods P(), mass fractions M(), and shapes U(floor,mode) times
7040 REM their participation. It gives 0 if 13 digits cannot part the modes.
7050 DEF FNJ(N)I,J,K,C,S,T,X,R,Q
7060 Q=0
7070 FOR I=1 TO N
7080 FOR J=1 TO N
7090 A(I,J)=U(I,J)=0
7100 NEXT J
7110 U(I,I)=1
7120 Q=Q+K(I)/W(I)
7130 NEXT I
7140 REM A is K(i,j)/SQR(W(i)*W(j)), divided by Q to be near 1
7150 FOR I=1 TO N
7160 A(I,I)=K(I)/W(I)/Q
7170 IF I=N THEN 7200
7180 A(I,I)=A(I,I)+K(I+1)/W(I)/Q
7190 A(I,I+1)=A(I+1,I)=-K(I+1)/SQR(W(I)*W(I+1))/Q
7200 NEXT I
7210 REM Jacobi sweeps, until one makes no rotation (tangent T, cosine C)
7220 R=0
7230 FOR I=1 TO N-1
7240 FOR J=I+1 TO N
7250 IF ABS(A(I,J))<1E-16 THEN 7430
7260 R=1
7270 X=(A(J,J)-A(I,I))/(2*A(I,J))
7280 T=SGN(SGN(X)+.5)/(ABS(X)+SQR(X*X+1))
7290 C=1/SQR(T*T+1)
7300 S=T*C
7310 A(I,I)=A(I,I)-T*A(I,J)
7320 A(J,J)=A(J,J)+T*A(I,J)
7330 A(I,J)=A(J,I)=0
7340 FOR K=1 TO N
7350 X=U(K,I)
7360 U(K,I)=FNZ(C*X-S*U(K,J))
7370 U(K,J)=FNZ(S*X+C*U(K,J))
7380 IF (K=I) OR (K=J) THEN 7420
7390 X=A(K,I)
7400 A(K,I)=A(I,K)=FNZ(C*X-S*A(K,J))
7410 A(K,J)=A(J,K)=FNZ(S*X+C*A(K,J))
7420 NEXT K
7430 NEXT J
7440 NEXT I
7450 IF R=1 THEN 7220
7460 REM Mode J is the longest one left, which is found in column K
7470 FOR J=1 TO N
7480 K=J
7490 FOR I=J+1 TO N
7500 IF A(I,I)>=A(K,K) THEN 7520
7510 K=I
7520 NEXT I
7530 IF A(K,K)<1E-9 THEN 7710
7540 P(J)=2*PI/SQR(9.81*Q*A(K,K))
7550 A(K,K)=A(J,J)
7560 S=T=0
7570 FOR I=1 TO N
7580 X=U(I,K)
7590 U(I,K)=U(I,J)
7600 U(I,J)=X
7610 S=S+X*SQR(W(I))
7620 T=T+W(I)
7630 NEXT I
7640 M(J)=S*S/T
7650 FOR I=1 TO N
7660 U(I,J)=FNZ(S*U(I,J)/SQR(W(I)))
7670 NEXT I
7680 NEXT J
7690 FN*=1
7700 GOTO 7730
7710 PRINT "PESI O RIGIDEZZE TROPPO DIVERSI: MODI NON CALCOLABILI"
7720 FN*=0
7730 FNEND
7740 REM FNU: shears V() and displacements D(), for each mode's a/g in C().
7750 REM The effects E() are formed mode by mode, and only then combined.
7760 DEF FNU(N,R)I,J,K
7770 FOR I=1 TO N
7780 FOR J=1 TO N
7790 E(J)=0
7800 FOR K=I TO N
7810 E(J)=E(J)+C(J)*U(K,J)*W(K)
7820 NEXT K
7830 NEXT J
7840 V(I)=FNC(N,R)
7850 FOR J=1 TO N
7860 E(J)=C(J)*9.81*U(I,J)*(P(J)/2/PI)^2
7870 NEXT J
7880 D(I)=FNC(N,R)
7890 NEXT I
7900 FN*=0
7910 FNEND
7920 REM FNC: the SRSS of E() if R=0; if R=1 its CQC, with the rho in A()
7930 DEF FNC(N,R)I,J,X
7940 X=0
7950 FOR I=1 TO N
7960 X=X+E(I)*E(I)
7970 FOR J=1 TO R*(I-1)
7980 X=X+2*A(I,J)*E(I)*E(J)
7990 NEXT J
8000 NEXT I
8010 FN*=SQR(FNX(X,0))
8020 FNEND
