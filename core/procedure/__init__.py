"""The steps from raw baselines to final coordinates; ``sequence`` runs them all."""
