"""Inside the machine: the `program` on the built-in system, and the `hardware` under the original one."""
