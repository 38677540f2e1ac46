"""Results for people and programs.

`results` is SISMA's and `analysis` every member's; `envelopes` and `findings` compare the calculations;
`digest`, `spreadsheet`, `drawing` and `document` present them. It may import the rest of `sisma_basic`.
"""
