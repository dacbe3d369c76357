accented <- c("from,to", "Jos\u00e9,Zo\u00eb", "Zo\u00eb,Ann")
accented_edges <- c("Jos\u00e9-Zo\u00eb", "Zo\u00eb-Ann")

test_that("separators, line ends and encodings give the same graph", {
  forms <- list(
    list("UTF-8", NULL), list("UTF-8", c(0xef, 0xbb, 0xbf)),
    list("UTF-16LE", c(0xff, 0xfe)), list("UTF-16BE", c(0xfe, 0xff)),
    list("UTF-16LE", NULL), list("CP1252", NULL)
  )
  for (sep in c(",", ";", "\t", "|", " ", "   ")) {
    for (eol in c("\n", "\r\n", "\r")) {
      for (form in forms) {
        path <- saved(gsub(",", sep, accented), eol, form[[1]], form[[2]])
        expect_edges(read_quietly(path), accented_edges)
      }
    }
  }
  mixed <- saved("1,2\r2,3\r\n3,4\n4,5", eol = "")
  expect_edges(read_quietly(mixed), c("1-2", "2-3", "3-4", "4-5"))
})

test_that("another code page is not taken for Windows-1252", {
  name <- "\u0418\u0432\u0430\u043d"
  path <- saved(c("from,to", paste0(name, ",Ann")), encoding = "CP1251")
  expect_refusal(read_network(path), "`encoding = \"windows-1251\"`")
  expect_refusal(read_network(path, encoding = "UTF-8"), "is not UTF-8")
  expect_edges(read_quietly(path, encoding = "CP1251"), paste0(name, "-Ann"))
  mixed <- c(charToRaw("from,to\nJos\u00e9,Zo"), as.raw(c(0xeb, 10)))
  expect_refusal(read_network(saved(mixed)), "encoding")
  expect_message(read_network(saved(accented, encoding = "CP1252")), "1252")
})

test_that("a missing, empty, truncated or binary file is named", {
  paths <- list(
    `no such file` = tempfile(), folder = tempdir(), empty = saved(raw()),
    empty = saved(c("", "  ")), empty = saved("from,to"),
    empty = saved("# nothing"), empty = saved(c(",,", ",,")),
    binary = saved(as.raw(c(0x89, 0x50, 0, 0, 0, 13, 1, 2))),
    truncated = saved("from,to\na,b\nb,c\nc", eol = ""),
    truncated = saved("a,b,1\nb,c,1\nc,d", eol = ""),
    truncated = saved("from,to\n\"a\",\"b\"\n\"b\",\"c", eol = ""),
    truncated = saved(as.raw(c(0xff, 0xfe, 0x31, 0, 0x2c, 0, 0x32)))
  )
  for (i in seq_along(paths)) {
    error <- expect_refusal(read_network(paths[[i]]), names(paths)[i])
    expect_match(conditionMessage(error), basename(paths[[i]]), fixed = TRUE)
  }
})
