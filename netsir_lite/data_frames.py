"""Results as pandas tables, for those who have pandas."""

from typing import Any

COUNTS = ("susceptible", "exposed", "infectious", "recovered", "vaccinated", "ever_infected")


def data_frame(columns: dict[str, Any]) -> Any:
    try:
        import pandas as pd
    except ImportError:
        raise ImportError(
            "to_pandas needs pandas, which is not installed. In a notebook, run: "
            "%pip install pandas"
        ) from None
    return pd.DataFrame(columns)
