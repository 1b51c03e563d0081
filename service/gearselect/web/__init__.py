"""What people look at: the configurator page and the calculation report."""
