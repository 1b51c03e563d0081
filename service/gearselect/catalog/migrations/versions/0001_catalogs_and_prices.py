"""Catalog files, prices, and the revision that services poll."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "catalog_file",
        sa.Column("catalog", sa.String, primary_key=True),
        sa.Column("name", sa.String, primary_key=True),
        sa.Column("content", sa.String, nullable=False),
    )
    op.create_table(
        "price",
        sa.Column("catalog", sa.String, primary_key=True),
        sa.Column("size", sa.String, primary_key=True),
        sa.Column("ratio", sa.Float, primary_key=True),
        sa.Column("sku", sa.String),
        sa.Column("price", sa.String),
        sa.Column("currency", sa.String),
        sa.Column("lead_time_days", sa.Integer),
    )
    op.create_table(
        "revision",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("token", sa.String, nullable=False),
    )
