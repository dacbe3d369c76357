withr::local_options(
  ccmtest.threads = 2, cli.progress_show_after = Inf,
  lifecycle_verbosity = "error", .local_envir = teardown_env()
)
