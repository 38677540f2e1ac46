7000 REM ===== The parameters: code P$, name D$, first family F1, rule X4.
7010 DCL 4P$,24D$
7020 DATA PST,peso specifico travi,1,2,AST,area sezione travi,1,1
7030 DATA PSP,peso specifico pilastri,3,2,ASP,area sezione pilastri,3,1
7040 DATA ILP,inerzia long. pilastri,3,1,ITP,inerzia trasv. pilastri,3,1
7050 DATA MEP,modulo elastico pilastri,3,3,MTP,modulo tors. pilastri,3,0
7060 DATA PPS,peso proprio solette,4,0,CRS,coeff. riduz. sovracc.,4,0
7070 DATA SPS,sovracc. permanente,4,0,SAS,sovracc. accidentale,4,0
7080 DATA MURI,muri di controventamento,0,0,CALC,inizio calcoli,0,0
7090 DATA END,interruzione programma,0,0,HELP,stampa questo testo,0,0
7100 REM Head parameter P. F2 is its last family.
7110 PRINT
7120 PRINT P$;" ";D$
7130 PRINT
7140 PRINT "VALORE","FRASE"
7150 F2=F1
7160 IF F1>1 THEN 7180
7170 F2=2
7180 RETURN
7200 REM Go to its N values for family F, which start at word W.
7210 GOSUB 9700
7220 N=M(1)*M(2)*N3
7230 W=2000*P-999+1000*(F-F1)
7240 SETW :1 TO W
7250 RETURN
7300 REM S is its state: 0 untouched, 1 begun, 2 complete.
7310 SETW :1 TO 10+P
7320 READ :1,S
7330 RETURN
