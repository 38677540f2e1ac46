4300 REM ===== A STOREY of N walls with a rigid floor, pushed along axis A.
4310 REM The walls' stiffnesses are K(), and their elastic ones E().
4320 DIM K(30,2),E(30,2),P(2),Q(2),V(2),J(2)
4330 REM Give the weight W, and the centre of mass P()
4340 W=X=Y=0
4350 FOR I=1 TO N
4360 Z=S(I)*L(I,1)*L(I,2)
4370 W=W+Z
4380 X=X+Z*C(I,1)
4390 Y=Y+Z*C(I,2)
4400 NEXT I
4410 P(1)=X/W
4420 P(2)=Y/W
4430 RETURN
4440 REM Start from the elastic stiffnesses, or with C0=1 from those alone
4450 REM that lie along a wall. A wall with no strength is not there.
4460 FOR I=1 TO N
4470 FOR J=1 TO 2
4480 X=0
4490 IF (L(I,J)<C0*L(I,3-J)) OR (U(I)=0) THEN 4510
4500 X=FNJ(J)
4510 K(I,J)=E(I,J)=X
4520 NEXT J
4530 NEXT I
4540 L=0
4550 REM For K(): the sums V(), centre Q(), Jx and Jy J(), c Q, and the floor's
4560 REM movement D at which wall G reaches d0 (L=0) or du (L=1). G=0 if nothing
4570 REM resists the force or the torque.
4580 FOR J=1 TO 2
4590 X=Y=Z=0
4600 B=3-J
4610 FOR I=1 TO N
4620 Z=Z+K(I,J)
4630 X=X+K(I,J)*C(I,B)
4640 NEXT I
4650 Q(B)=X=X/FNX(Z,1E-60)
4660 FOR I=1 TO N
4670 Y=Y+K(I,J)*(C(I,B)-X)^2
4680 NEXT I
4690 V(J)=Z
4700 J(J)=Y
4710 NEXT J
4720 G=X=D=0
4730 IF (V(A)=0) OR (J(1)+J(2)<=1E-10*(V(1)+V(2))) THEN 4860
4740 Q=(P(3-A)-Q(3-A))*V(A)/(J(1)+J(2))
4750 FOR J=1 TO 2
4760 GOSUB 4870
4770 FOR I=1 TO N
4780 IF E(I,J)=0 THEN 4830
4790 Y=ABS(R0+R1*(C(I,B)-R2))*E(I,J)/U(I)/M(I)^L
4800 IF Y<=X THEN 4830
4810 X=Y
4820 G=I
4830 NEXT I
4840 NEXT J
4850 D=R/X
4860 RETURN
4870 REM Along axis J, wall I moves D times R0+R1*(C(I,B)-R2), which is FNP.
4880 REM The loops write that out, for speed.
4890 B=3-J
4900 R0=1-ABS(J-A)
4910 R1=Q*(2*R0-1)
4920 R2=Q(B)
4930 RETURN
4940 DEF FNP(I)=R0+R1*(C(I,B)-R2)
4950 REM Go on to the ultimate limit H; P>200 if the passes do not converge.
4960 REM Each moves the stiffnesses towards their secant values X: the first P0
4970 REM passes all the way, and the others half-way, until they agree to Z1.
4980 REM P0=0 is the careful procedure, and P0=30 one three times as quick.
4990 L=1
5000 Z1=1E-6*(1+9*SGN(P0))
5010 FOR P=1 TO 200
5020 GOSUB 4550
5030 IF G=0 THEN 5230
5040 Y=0
5050 Z=.5+.5*FNM(P0+1-P,0,1)
5060 FOR J=1 TO 2
5070 GOSUB 4870
5080 FOR I=1 TO N
5090 X=E(I,J)
5100 IF X=0 THEN 5180
5110 H=ABS(R0+R1*(C(I,B)-R2))*D/R
5120 IF X*H<=U(I) THEN 5140
5130 X=U(I)/H
5140 H=X-K(I,J)
5150 K(I,J)=K(I,J)+Z*H
5160 IF ABS(H)<Z1*X THEN 5180
5170 Y=1
5180 NEXT I
5190 NEXT J
5200 H=D*V(A)
5210 IF Y=0 THEN 4860
5220 NEXT P
5230 P=201
5240 RETURN
5250 REM Give in H2 the crosswise walls' share of the force, in per cent
5260 J=A
5270 GOSUB 4870
5280 H2=0
5290 FOR I=1 TO N
5300 IF L(I,A)>=L(I,B) THEN 5320
5310 H2=H2+100*K(I,A)*FNP(I)/V(A)
5320 NEXT I
5330 RETURN
5340 REM From the elastic limit, find Hu, which is H1 and is set by wall G1
5350 REM after P1 passes, or H1=0. Print the share and Hp, and give N0 for FNU.
5360 DISP "*** CALCOLO IN CORSO ***"
5370 GOSUB 5250
5380 GOSUB 4950
5390 H1=0
5400 N$="He"
5410 IF P>200 THEN 5470
5420 H1=H
5430 G1=G
5440 P1=P
5450 N$="Hu"
5460 GOSUB 5250
5470 Z=FNR("QUOTA DI "+N$+" SUI MURI TRASVERSALI (%)",H2,"3.1.1")
5480 C0=1
5490 P0=30
5500 GOSUB 4440
5510 H3=D*V(A)
5520 IF G=0 THEN 5580
5530 GOSUB 4950
5540 IF P>200 THEN 5570
5550 H3=H
5560 GOTO 5580
5570 PRINT "Hp NON CONVERGE: VALE IL SUO LIMITE ELASTICO [D]"
5580 N0=0
5590 IF FNR("RESISTENZA DEI MURI PARALLELI Hp (t)",H3,"3.1.1")>=V THEN 4860
5600 PRINT "ATTENZIONE: Hp E' MINORE DEL TAGLIO RICHIESTO"
5610 N0=SGN(FNX(H2-25,0))
5620 RETURN
5630 REM Why a storey has no verdict
5640 PRINT "Jx+Jy = 0: I MURI NON RESISTONO ALLA TORSIONE. NESSUN ESITO"
5650 RETURN
5660 PRINT "Hu NON CONVERGE IN 200 PASSI (NOT CONVERGED). NESSUN ESITO SU Hu"
5670 RETURN
