"""The netsir-lite command, and each form in which it hands the course out."""
