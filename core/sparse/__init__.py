"""Large sparse symmetric systems in numpy. Nothing here knows surveying."""
