from alembic import context

# A version table of our own, since the database may be shared with another Alembic project.
context.configure(
    connection=context.config.attributes["connection"], version_table="gearselect_version"
)
context.run_migrations()
