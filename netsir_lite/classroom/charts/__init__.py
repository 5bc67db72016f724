"""What a picture is, and how it becomes pixels or vectors. Nothing here knows of widgets."""
