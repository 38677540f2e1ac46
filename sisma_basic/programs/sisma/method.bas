3000 REM INTRINSIC SISMA
3010 REM From the data in the file to the results in the file. Direction D=1
3020 REM loads the N(1) TT frames, D=2 the TL. Y(D,J) is frame J's position,
3030 REM K(10*D-10+J,F) its stiffness at floor F, W(D,F) the floor's weight,
3040 REM U(D,F) that weight's moment, G(F) the weight with every wall.
3045 REM Numbers in brackets are the manual's equations.
3050 DIM V(6,100),L(3,10),Y(2,10),K(20,10),W(2,10),U(2,10),N(2)
3060 DCL S(V(),Z1)
3070 SETW :1 TO 3
3080 READ :1,N(1),N(2),N3,S,R,E,B,N4
3085 REM C1: seismicity S with response, foundation and structure factors.
3090 C1=(S-2)/100*R*E*B
3100 REM L(1,) CT bays, L(2,) CL bays, L(3,) heights; Z() floor levels.
3110 SETW :1 TO 41
3120 FOR D=1 TO 3
3130 X=0
3140 FOR I=1 TO 10
3150 READ :1,L(D,I)
3160 IF D=3 THEN 3180
3170 Y(3-D,I)=X
3180 Z(I)=X=X+L(D,I)
3190 NEXT I
3200 NEXT D
3205 REM Weights and stiffnesses: the floors, the N4 walls. Then the forces.
3210 FOR F=1 TO N3
3220 GOSUB 3300
3230 NEXT F
3240 FOR I=1 TO N4
3250 GOSUB 4300
3260 NEXT I
3270 GOSUB 4700
3280 RETURN
3300 REM ----- Floor F, of weight W. A trace of weight saves dividing by 0.
3310 W=1E-20
3320 U(1,F)=W*Y(1,N(1))/2
3330 U(2,F)=W*Y(2,N(2))/2
3340 REM Beams of frame A, bay C. Rows of V(): PST, AST.
3350 P1=1
3360 P2=2
3370 FOR D=1 TO 2
3380 N=N(D)*(N(3-D)-1)
3390 O=1000*(D-1)
3400 GOSUB 4100
3410 FOR A=1 TO N(D)
3420 K(10*D-10+A,F)=0
3430 X(D)=Y(D,A)
3440 FOR C=1 TO N(3-D)-1
3450 X(3-D)=Y(3-D,C)+L(D,C)/2
3460 Q=L(D,C)*V(1,I)*V(2,I)/1E4
3470 GOSUB 4020
3480 NEXT C
3490 NEXT A
3500 NEXT D
3510 REM Columns at TT J1, TL J2. Rows: PSP, ASP, ILP, ITP, MEP, MTP.
3520 P1=3
3530 P2=8
3540 N=N(1)*N(2)
3550 O=0
3560 GOSUB 4100
3570 H=100*L(3,F)
3580 FOR J1=1 TO N(1)
3590 X(1)=Y(1,J1)
3600 FOR J2=1 TO N(2)
3610 X(2)=Y(2,J2)
3620 A=V(2,I)
3630 E=V(5,I)
3640 G=V(6,I)
3645 REM ITP stiffens the TT frame, ILP the TL frame (1).
3650 J=V(4,I)
3660 GOSUB 3950
3670 K(J1,F)=K(J1,F)+R
3680 J=V(3,I)
3690 GOSUB 3950
3700 K(10+J2,F)=K(10+J2,F)+R
3710 Q=H*A*V(1,I)/1E6
3720 GOSUB 4020
3730 NEXT J2
3740 NEXT J1
3750 REM Slabs at CT A, CL C. Rows: PPS, CRS, SPS, SAS. 1* keeps 13 digits.
3760 P1=9
3770 P2=12
3780 N=(N(1)-1)*(N(2)-1)
3790 GOSUB 4100
3800 FOR A=1 TO N(2)-1
3810 X(2)=Y(2,A)+L(1,A)/2
3820 FOR C=1 TO N(1)-1
3830 X(1)=Y(1,C)+L(2,C)/2
3840 Q=(1*V(2,I)*V(4,I)+V(1,I)+V(3,I))*L(1,A)*L(2,C)
3850 GOSUB 4020
3860 NEXT C
3870 NEXT A
3880 W(1,F)=W(2,F)=G(F)=W
3890 RETURN
3950 REM ----- Stiffness R of a column, equation (2), in kg and cm: height H,
3960 REM area A, inertia J, moduli E and G. Edit it for other restraints.
3970 R=H^3/(12*E*J)
3980 IF G=0 THEN 4000
3990 R=R+1.2*H/(G*A)
4000 R=1/R
4010 RETURN
4020 REM Add weight Q, at X(1),X(2), and go on to the next element I.
4030 W=W+Q
4040 U(1,F)=U(1,F)+Q*X(1)
4050 U(2,F)=U(2,F)+Q*X(2)
4060 I=I+1
4070 RETURN
4100 REM Read floor F's N values of parameters P1 to P2 into the rows of V().
4105 REM O is 1000 for the beams of the TL frames.
4110 FOR J=1 TO P2-P1+1
4120 SETW :1 TO 2000*(P1+J-1)-999+O+(F-1)*N
4130 FOR I=1 TO N
4140 READ :1,V(J,I)
4150 NEXT I
4160 NEXT J
4170 I=1
4180 RETURN
4300 REM ----- Wall I, in frame C: a cantilever with a unit force at each of
4310 REM its N floors, (3) to (6). M moment, T shear, O rotation, U drift.
4320 SETW :1 TO 71+30*I
4325 REM Unit weight, moduli, direction, frame, bay, storeys.
4330 READ :1,W,E,G,D,C,B,N
4340 O=0
4350 FOR F=1 TO N
4360 READ :1,A,J
4370 H=100*L(3,F)
4380 T=N-F+1
4390 M=0
4400 FOR K=F+1 TO N
4410 M=M+100*L(3,K)*(N-K+1)
4420 NEXT K
4430 U=O*H+H^2*M/(2*E*J)+H^3*T/(3*E*J)
4440 IF G=0 THEN 4460
4450 U=U+1.2*H*T/(G*A)
4460 O=O+H*M/(E*J)+H^2*T/(2*E*J)
4470 K(10*D-10+C,F)=K(10*D-10+C,F)+T/U
4480 REM Its weight counts in its own direction only.
4490 Q=W*A*H/1E6
4500 W(D,F)=W(D,F)+Q
4510 U(D,F)=U(D,F)+Q*Y(D,C)
4520 G(F)=G(F)+Q
4530 NEXT F
4540 RETURN
4700 REM ----- The forces, from the top floor down. C*W*Z is the floor's (7),
4705 REM C*T the shear (8), C*M its moment; T() the frames' shears above.
4710 FOR D=1 TO 2
4720 W=U=T=M=0
4730 FOR F=1 TO N3
4740 W=W+W(D,F)
4750 U=U+W(D,F)*Z(F)
4760 NEXT F
4770 C=C1*W/U
4780 FOR J=1 TO N(D)
4790 T(J)=0
4800 NEXT J
4810 FOR F=N3 TO 1 STEP -1
4820 T=T+W(D,F)*Z(F)
4830 M=M+U(D,F)*Z(F)
4840 GOSUB 5100
4850 SETW :1 TO 71+300*D+30*F
4860 WRITE :1,W(D,F),G(F),C*W(D,F)*Z(F),C*T,K,U(D,F)/W(D,F),O+X
4865 REM E: from the centre of stiffness to the shear's line of action (11).
4870 E=M/T-O-X
4880 FOR J=1 TO N(D)
4890 REM The frame's shear, (9) plus (15), and its force (10).
4900 S=C*T*R(J)*(1+(Y(D,J)-O-X)*E/Q)
4910 H=S-T(J)
4920 T(J)=S
4930 REM Rounding errors must not show as 1E-10 or 999.999.
4940 Z1=0
4950 IF ABS(H)<1E-9*(C*T+1) THEN 4970
4960 Z1=H*1.00000001
4970 WRITE :1,Z1
4980 NEXT J
4990 NEXT F
5000 NEXT D
5010 RETURN
5100 REM ----- Storey stiffness K, shares R(), centre O+X, second moment Q.
5110 REM Measuring from the stiffest frame, at O, keeps the digits of X.
5120 K=R=X=Q=0
5130 FOR J=1 TO N(D)
5140 R(J)=K(10*D-10+J,F)
5150 K=K+R(J)
5160 IF R(J)<=R THEN 5190
5170 R=R(J)
5180 O=Y(D,J)
5190 NEXT J
5200 FOR J=1 TO N(D)
5205 REM A trace of stiffness in each frame keeps Q above 0.
5210 R(J)=(R(J)+K*1E-20)/K
5220 X=X+R(J)*(Y(D,J)-O)
5230 NEXT J
5240 FOR J=1 TO N(D)
5250 Q=Q+R(J)*(Y(D,J)-O-X)^2
5260 NEXT J
5270 RETURN
5280 REM END INTRINSIC
