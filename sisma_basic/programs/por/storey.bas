4300 REM ===== A STOREY of N walls with a rigid floor, pushed along axis A.
4310 REM The walls' stiffnesses are K(), and their elastic ones E().
4320 DIM K(30,2),E(30,2),P(2),Q(2),V(2),J(2)
4330 REM Give the weight W, the centre of mass P(), and E(). A wall with no
4340 REM strength is not there.
4350 W=X=Y=0
4360 FOR I=1 TO N
4370 E(I,1)=E(I,2)=0
4380 IF U(I)=0 THEN 4450
4390 E(I,1)=FNJ(1)
4400 E(I,2)=FNJ(2)
4410 Z=S(I)*L(I,1)*L(I,2)
4420 W=W+Z
4430 X=X+Z*C(I,1)
4440 Y=Y+Z*C(I,2)
4450 NEXT I
4460 P(1)=X/W
4470 P(2)=Y/W
4480 RETURN
4490 REM Start from the elastic stiffnesses, or with C0=1 from those alone
4500 REM that lie along a wall
4510 FOR I=1 TO N
4520 FOR J=1 TO 2
4530 K(I,J)=E(I,J)
4540 IF L(I,J)>=C0*L(I,3-J) THEN 4560
4550 K(I,J)=0
4560 NEXT J
4570 NEXT I
4580 L=0
4590 REM For K(): the sums V(), centre Q(), Jx and Jy J(), c Q, and the floor's
4600 REM movement D at which wall G reaches d0 (L=0) or du (L=1). G=0 if nothing
4610 REM resists the force or the torque.
4620 FOR J=1 TO 2
4630 X=Y=Z=0
4640 B=3-J
4650 FOR I=1 TO N
4660 Z=Z+K(I,J)
4670 X=X+K(I,J)*C(I,B)
4680 NEXT I
4690 Q(B)=X=X/(Z+1E-60)
4700 FOR I=1 TO N
4710 H=C(I,B)-X
4720 Y=Y+K(I,J)*H*H
4730 NEXT I
4740 V(J)=Z
4750 J(J)=Y
4760 NEXT J
4770 G=X=D=0
4780 IF (V(A)=0) OR (J(1)+J(2)<=1E-10*(V(1)+V(2))) THEN 4930
4790 Q=(P(3-A)-Q(3-A))*V(A)/(J(1)+J(2))
4800 FOR J=1 TO 2
4810 GOSUB 4940
4820 FOR I=1 TO N
4830 IF K(I,J)=0 THEN 4900
4840 Y=ABS(R0+R1*(C(I,B)-R2))*E(I,J)/U(I)
4850 IF L=0 THEN 4870
4860 Y=Y/M(I)
4870 IF Y<=X THEN 4900
4880 X=Y
4890 G=I
4900 NEXT I
4910 NEXT J
4920 D=R/X
4930 RETURN
4940 REM Along axis J, wall I moves D times R0+R1*(C(I,B)-R2), which is FNP.
4950 REM The passes write that out: with no call in them they run much faster.
4960 B=3-J
4970 R0=1-ABS(J-A)
4980 R1=Q*(2*R0-1)
4990 R2=Q(B)
5000 RETURN
5010 DEF FNP(I)=R0+R1*(C(I,B)-R2)
5020 REM Go on to the ultimate limit H; P>200 if the passes do not converge.
5030 REM Each moves the stiffnesses towards their secant values X: the first P0
5040 REM passes all the way, and the others half-way, until they agree to Z1.
5050 REM P0=0 is the careful procedure, and P0=30 one three times as quick.
5060 L=1
5070 Z1=1E-6*(1+9*SGN(P0))
5080 FOR P=1 TO 200
5090 GOSUB 4590
5100 IF G=0 THEN 5330
5110 Y=0
5120 D2=D/R
5130 Z=1
5140 IF P<=P0 THEN 5160
5150 Z=.5
5160 FOR J=1 TO 2
5170 GOSUB 4940
5180 FOR I=1 TO N
5190 IF K(I,J)=0 THEN 5280
5200 X=E(I,J)
5210 H=ABS(R0+R1*(C(I,B)-R2))*D2
5220 IF X*H<=U(I) THEN 5240
5230 X=U(I)/H
5240 H=X-K(I,J)
5250 K(I,J)=K(I,J)+Z*H
5260 IF ABS(H)<Z1*X THEN 5280
5270 Y=1
5280 NEXT I
5290 NEXT J
5300 H=D*V(A)
5310 IF Y=0 THEN 4930
5320 NEXT P
5330 P=201
5340 RETURN
5350 REM Give in H2 the crosswise walls' share of the force, in per cent
5360 J=A
5370 GOSUB 4940
5380 H2=0
5390 FOR I=1 TO N
5400 IF L(I,A)>=L(I,B) THEN 5420
5410 H2=H2+100*K(I,A)*FNP(I)/V(A)
5420 NEXT I
5430 RETURN
5440 REM From the elastic limit, find Hu, which is H1 and is set by wall G1
5450 REM after P1 passes, or H1=0. Print the share and Hp, and give N0 for FNU.
5460 DISP "*** CALCOLO IN CORSO ***"
5470 GOSUB 5350
5480 GOSUB 5020
5490 H1=0
5500 N$="He"
5510 IF P>200 THEN 5570
5520 H1=H
5530 G1=G
5540 P1=P
5550 N$="Hu"
5560 GOSUB 5350
5570 Z=FNR("QUOTA DI "+N$+" SUI MURI TRASVERSALI (%)",H2,"3.1.1")
5580 C0=1
5590 P0=30
5600 GOSUB 4490
5610 H3=D*V(A)
5620 IF G=0 THEN 5680
5630 GOSUB 5020
5640 IF P>200 THEN 5670
5650 H3=H
5660 GOTO 5680
5670 PRINT "Hp NON CONVERGE: VALE IL SUO LIMITE ELASTICO [D]"
5680 N0=0
5690 IF FNR("RESISTENZA DEI MURI PARALLELI Hp (t)",H3,"3.1.1")>=V THEN 4930
5700 PRINT "ATTENZIONE: Hp E' MINORE DEL TAGLIO RICHIESTO"
5710 N0=SGN(FNX(H2-25,0))
5720 RETURN
5730 REM Why a storey has no verdict
5740 PRINT "Jx+Jy = 0: I MURI NON RESISTONO ALLA TORSIONE. NESSUN ESITO"
5750 RETURN
5760 PRINT "Hu NON CONVERGE IN 200 PASSI (NOT CONVERGED). NESSUN ESITO SU Hu"
5770 RETURN
