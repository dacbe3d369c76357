mutant "a zip member is read without its checksum" '^file-unpack$' \
  R/file-bytes.R 's/if (!has_zip_checksum(file$bytes, bytes))/if (FALSE)/'
