"""The decimal number: its arithmetic, its functions, its printed forms and its stored form.

It may import `errors`.
"""
