8000 REM ===== Read the phrase A$, of family F; F=1 also admits F=2.
8010 REM Field K runs from A(K) to B(K). X is -1 if the phrase is wrong.
8015 REM The added end keeps EXT$ inside A$.
8020 A$=A$+",##"
8030 IF (F>1) OR (EXT$(A$,1,2)<>"TL") THEN 8050
8040 F=2
8050 GOSUB 9700
8060 I9=0
8065 REM Each field is its word, a number, perhaps + and a number, a comma.
8070 FOR K=1 TO 3
8080 IF EXT$(A$,I9+1,I9+LEN(K$(K)))<>K$(K) THEN 8230
8090 I9=I9+LEN(K$(K))
8100 X=D9=0
8110 GOSUB 9200
8120 A(K)=B(K)=X
8130 IF C$<>"+" THEN 8170
8140 X=D9=0
8150 GOSUB 9200
8160 B(K)=A(K)+X
8170 IF (D9=0) OR (C$<>",") THEN 8230
8180 IF (A(K)<1) OR (B(K)>M(K)) THEN 8230
8190 NEXT K
8200 IF I9=LEN(A$)-2 THEN 8240
8230 X=-1
8240 RETURN
