# Measures speed and memory, and prints them against their targets.
#
#   Rscript bench/run.R DATA REFERENCE [part ...]
#
# Each part is a script in this folder whose value is its rows of the table.
# The largest network's default test is timed on some draws and scaled to 999.
# BENCH_WHOLE=true runs it whole.
source("validation/common.R")
source("bench/common.R")

parts <- arguments[-(1:2)]
if (length(parts) == 0) {
  parts <- setdiff(sub(".R$", "", dir("bench", "[.]R$")), c("common", "run"))
}
cat(R.version.string, "and igraph", format(packageVersion("igraph")), "\n")
show_table("Targets", stack_rows(parts, function(part) {
  source(file.path("bench", paste0(part, ".R")), new.env())$value
}))
