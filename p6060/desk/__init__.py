"""The drawn machine, for any host: its state, controls, panels, tour and views.

A host fills in `host.Host` and drives `desk.Desk`. That holds a `sitting`, one machine with its controls, and
its `picture`; `menus` and `advisor` say what the toolbar and the card offer. Nothing here imports pygame or
numpy, sleeps, or starts a thread. It may import the guide, the machine and all below them.
"""
