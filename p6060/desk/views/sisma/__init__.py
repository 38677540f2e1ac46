"""What SISMA knows and asks, read from the program itself. Nothing here knows the order of its dialogue.

`stored` reads its data file into a `structure`, and `following` adds its variables and its question.
`questions` and `answers` say what that means and what is usual; `preview` reads a half-typed phrase.
"""
