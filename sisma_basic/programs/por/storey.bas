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
4670 H=C(I,B)-X
4680 Y=Y+K(I,J)*H*H
4690 NEXT I
4700 V(J)=Z
4710 J(J)=Y
4720 NEXT J
4730 G=X=D=0
4740 IF (V(A)=0) OR (J(1)+J(2)<=1E-10*(V(1)+V(2))) THEN 4890
4750 Q=(P(3-A)-Q(3-A))*V(A)/(J(1)+J(2))
4760 FOR J=1 TO 2
4770 GOSUB 4900
4780 FOR I=1 TO N
4790 IF E(I,J)=0 THEN 4860
4800 Y=ABS(R0+R1*(C(I,B)-R2))*E(I,J)/U(I)
4810 IF L=0 THEN 4830
4820 Y=Y/M(I)
4830 IF Y<=X THEN 4860
4840 X=Y
4850 G=I
4860 NEXT I
4870 NEXT J
4880 D=R/X
4890 RETURN
4900 REM Along axis J, wall I moves D times R0+R1*(C(I,B)-R2), which is FNP.
4910 REM The loops write that out, for speed.
4920 B=3-J
4930 R0=1-ABS(J-A)
4940 R1=Q*(2*R0-1)
4950 R2=Q(B)
4960 RETURN
4970 DEF FNP(I)=R0+R1*(C(I,B)-R2)
4980 REM Go on to the ultimate limit H; P>200 if the passes do not converge.
4990 REM Each moves the stiffnesses towards their secant values X: the first P0
5000 REM passes all the way, and the others half-way, until they agree to Z1.
5010 REM P0=0 is the careful procedure, and P0=30 one three times as quick.
5020 L=1
5030 Z1=1E-6*(1+9*SGN(P0))
5040 FOR P=1 TO 200
5050 GOSUB 4550
5060 IF G=0 THEN 5270
5070 Y=0
5080 D2=D/R
5090 Z=.5+.5*FNM(P0+1-P,0,1)
5100 FOR J=1 TO 2
5110 GOSUB 4900
5120 FOR I=1 TO N
5130 X=E(I,J)
5140 IF X=0 THEN 5220
5150 H=ABS(R0+R1*(C(I,B)-R2))*D2
5160 IF X*H<=U(I) THEN 5180
5170 X=U(I)/H
5180 H=X-K(I,J)
5190 K(I,J)=K(I,J)+Z*H
5200 IF ABS(H)<Z1*X THEN 5220
5210 Y=1
5220 NEXT I
5230 NEXT J
5240 H=D*V(A)
5250 IF Y=0 THEN 4890
5260 NEXT P
5270 P=201
5280 RETURN
5290 REM Give in H2 the crosswise walls' share of the force, in per cent
5300 J=A
5310 GOSUB 4900
5320 H2=0
5330 FOR I=1 TO N
5340 IF L(I,A)>=L(I,B) THEN 5360
5350 H2=H2+100*K(I,A)*FNP(I)/V(A)
5360 NEXT I
5370 RETURN
5380 REM From the elastic limit, find Hu, which is H1 and is set by wall G1
5390 REM after P1 passes, or H1=0. Print the share and Hp, and give N0 for FNU.
5400 DISP "*** CALCOLO IN CORSO ***"
5410 GOSUB 5290
5420 GOSUB 4980
5430 H1=0
5440 N$="He"
5450 IF P>200 THEN 5510
5460 H1=H
5470 G1=G
5480 P1=P
5490 N$="Hu"
5500 GOSUB 5290
5510 Z=FNR("QUOTA DI "+N$+" SUI MURI TRASVERSALI (%)",H2,"3.1.1")
5520 C0=1
5530 P0=30
5540 GOSUB 4440
5550 H3=D*V(A)
5560 IF G=0 THEN 5620
5570 GOSUB 4980
5580 IF P>200 THEN 5610
5590 H3=H
5600 GOTO 5620
5610 PRINT "Hp NON CONVERGE: VALE IL SUO LIMITE ELASTICO [D]"
5620 N0=0
5630 IF FNR("RESISTENZA DEI MURI PARALLELI Hp (t)",H3,"3.1.1")>=V THEN 4890
5640 PRINT "ATTENZIONE: Hp E' MINORE DEL TAGLIO RICHIESTO"
5650 N0=SGN(FNX(H2-25,0))
5660 RETURN
5670 REM Why a storey has no verdict
5680 PRINT "Jx+Jy = 0: I MURI NON RESISTONO ALLA TORSIONE. NESSUN ESITO"
5690 RETURN
5700 PRINT "Hu NON CONVERGE IN 200 PASSI (NOT CONVERGED). NESSUN ESITO SU Hu"
5710 RETURN
