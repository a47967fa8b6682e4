"""Sets the published answer and the options beside the working."""
