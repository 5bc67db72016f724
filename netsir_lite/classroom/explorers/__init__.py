"""Charts with controls: the frames, the player that shows them, and the upload widget."""
