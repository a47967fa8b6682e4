from hypothesis import settings

# Derandomised, so a failure in CI is the same failure on every machine.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
