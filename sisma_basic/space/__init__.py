"""The space model: the one modern calculation, in numpy. It is not what a P6060 did, and is labelled so.

`plane_frames` takes each frame from the building, `model` joins them by the floors, `spectrum` loads
them by NTC 2008, and `sharing` judges SISMA's shares by them.
It may import `building`, `stiffness` and `rules`.
"""
