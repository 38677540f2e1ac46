"""From the syntax tree to Python, in two tiers.

`lines` compiles each line, when it is first reached, to a function that makes every check and gives the
index of the next line. `loops` compiles a loop that has turned out hot to one function with its variables
in locals; at anything unusual that function hands the statement back to the first tier.

It may import `runtime` and all below that.
"""
