test_that("gzip is unpacked, in one part or several, unless cut short", {
  path <- tempfile()
  for (part in list(1:2000, 2001:3000)) {
    connection <- gzfile(path, "ab")
    writeLines(paste(part, part + 1), connection)
    close(connection)
    expect_equal(igraph::ecount(read_quietly(path)), max(part))
  }
  bytes <- readBin(path, "raw", file.size(path))
  for (size in c(5, 500, length(bytes) - 500, length(bytes) - 3)) {
    expect_refusal(read_network(saved(bytes[1:size])), "truncated")
  }
})

edge_lines <- c("from,to", paste0(1:50, ",", 2:51))

test_that("a zip archive gives up its one data file, of any format", {
  archive <- saved_zip(list(
    `net/ties.net` = c("*Vertices 2", "*Arcs", "2 1"), `net/README.txt` = "Hi",
    `__MACOSX/._ties.net` = "x", .DS_Store = "x"
  ))
  before <- list.files(tempdir(), recursive = TRUE)
  expect_message(g <- read_network(archive), "\"net/ties.net\" in the archive")
  expect_edges(g, "2>1")
  expect_identical(list.files(tempdir(), recursive = TRUE), before)

  workbook <- saved_workbook(edges = data.frame(from = "a", to = "b"))
  gzipped <- tempfile()
  connection <- gzfile(gzipped, "w")
  writeLines(c("from,to", "a,b"), connection)
  close(connection)
  for (path in c(workbook, gzipped)) {
    expect_edges(read_quietly(saved_zip(list(x = all_bytes(path)))), "a-b")
  }
})

test_that("an archive of several files asks to be unpacked", {
  archive <- saved_zip(list(a.csv = edge_lines, b.csv = edge_lines))
  expect_refusal(read_network(archive), "a.csv. and .b.csv.*`unzip\\(\\)`")
  paths <- utils::unzip(archive, exdir = withr::local_tempdir())
  expect_equal(igraph::ecount(read_quietly(paths[1])), 50)
  expect_refusal(read_network(saved_zip(list(README = "Hi"))), "no data file")
})

test_that("a member's name is never a path", {
  bytes <- all_bytes(saved_zip(list(`xx/escaped.csv` = edge_lines)))
  places <- grepRaw("xx/escaped", bytes, fixed = TRUE, all = TRUE)
  bytes[c(places, places + 1)] <- charToRaw(".")
  expect_equal(igraph::ecount(read_quietly(saved(bytes))), 50)
  folders <- c(tempdir(), dirname(tempdir()), ".", "..")
  expect_false(any(file.exists(file.path(folders, "escaped.csv"))))
})

test_that("an archive whose headers or data are wrong is refused", {
  bytes <- all_bytes(saved_zip(list(a.csv = edge_lines), level = 0))
  claiming <- function(size) {
    directory <- grepRaw("PK\001\002", bytes, fixed = TRUE)
    places <- c(23:26, directory + 24:27)
    saved(replace(bytes, places, as.raw(size %/% 256^(0:3) %% 256)))
  }
  expect_error(read_network(claiming(2.1e9)), class = "ccmtest_limit_error")
  expect_refusal(read_network(claiming(16)), "damaged")
  changed <- replace(bytes, grepRaw("49,50", bytes), charToRaw("3"))
  expect_refusal(read_network(saved(changed)), "damaged")
  expect_refusal(read_network(saved(bytes[1:200])), "damaged")
})
