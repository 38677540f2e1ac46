"""Results for people and programs: tables, drawings and the report.

It may import the rest of `sisma_basic`.
"""
