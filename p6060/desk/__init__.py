"""The drawn machine, for any host: its state, controls, panels, tour and views.

A host fills in `host.Host` and drives `desk.Desk`. Nothing here imports pygame or numpy, sleeps, or starts a
thread. It may import the guide, the machine and all below them.
"""
