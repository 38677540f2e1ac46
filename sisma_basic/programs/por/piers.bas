3600 REM ===== THE WALLS of *POR and *PORE. Wall I has sides L(I,1..2) (b and t,
3610 REM or Lx and Ly), centroid C(I,), height H(), stress S(), modulus G(),
3620 REM ductility M(), Tu R*U(), and Tf B() times its side along the force.
3630 DIM L(30,2),C(30,2),H(30),S(30),G(30),M(30),U(30),B(30),T(4)
3640 REM Six digits do for these, and leave room for the plot
3650 DCL S(C(),H(),S(),G(),M(),B())
3660 REM FNJ: wall I's elastic stiffness along its side J
3670 DEF FNJ(J)=G(I)*L(I,1)*L(I,2)/(1.2*H(I))/(1+(H(I)/L(I,J))^2/(1.2*E))
3680 REM Ask E/G and r
3690 E=FND("RAPPORTO E/G",6,1,20,"")
3700 R=FND("FATTORE DI RESISTENZA r",1,.1,2,"")
3710 RETURN
3720 REM Ask wall I's masonry, modulus and ductility; its ties give X and Y
3730 GOSUB 3250
3740 G(I)=FND(N$+"G (t/m2)",1100*T,100,1E6,"1100*TAU")
3750 M(I)=FND(N$+"DUTTILITA'",FNX(T(3),2*SGN(X+Y)),1,10,"TAB. 2")
3760 RETURN
3770 REM Give U(I) and B(I), which is -1 if the wall is crushed, for tau T,
3780 REM the strength F, the vertical stress Y and the horizontal stress X
3790 Z=L(I,1)*L(I,2)
3800 U(I)=Z*T*SQR(1+(Y+X)/(1.5*T)+Y*X/(2.25*T*T))
3810 B(I)=-1
3820 IF FNX(X,Y)>F THEN 3840
3830 B(I)=FNX(Y*Z/H(I)*(1-Y/(.85*F)),0)
3840 RETURN
3850 REM Count in F0 the crushed walls, of the first I2, and warn of those
3860 REM that bend before they shear; in a storey, only of those along axis A.
3870 F0=0
3880 FOR I=1 TO I2
3890 IF B(I)>=0 THEN 3920
3900 F0=F0+FNA("MURO "+FNS$(I,2)+": COMPRESSIONE",1,0,"TAB. 1")
3910 GOTO 3970
3920 X=B(I)*L(I,A)
3930 IF (M>2) AND (L(I,A)<L(I,3-A)) THEN 3970
3940 IF X>=R*U(I) THEN 3970
3950 PRINT USING 3960,I,X,R*U(I)
3960 :ATTENZIONE: MURO### CEDE A FLESSIONE: Tf#####.### < Tu#####.### t [K]
3970 NEXT I
3980 RETURN
3990 REM What the verdicts cover
4000 PRINT "CONTROLLATI: TAGLIO NEL PIANO; COMPRESSIONE (NON SE TAU E' DATO)"
4010 PRINT "NON CONTROLLATI: FLESSIONE (SOLO AVVISI), FUORI PIANO (VOCE 5),"
4020 PRINT "FASCE, FONDAZIONI. SOLAI SUPPOSTI RIGIDI E COLLEGATI; ALTRIMENTI"
4030 PRINT "OGNI MURO PRENDE LA FORZA DEL PROPRIO CARICO (3.1.1)"
4040 RETURN
4050 REM FNU: judge the resistance H against the demand V; a crushed wall fails
4060 REM it. It gives 1 for a failure, 0 for a pass, or if N0=1 .5: no verdict.
4070 DEF FNU(P$,H,C$)
4080 H=FNX(F0,V-H)
4090 IF (N0=1) AND (H=0) THEN 4120
4100 FN*=FNA(P$,H,0,C$)
4110 GOTO 4140
4120 FN*=FNL(P$,"NESSUN ESITO",C$,.5)
4130 PRINT "  Hp NON BASTA, E I MURI TRASVERSALI PORTANO OLTRE IL 25% [D]"
4140 FNEND
