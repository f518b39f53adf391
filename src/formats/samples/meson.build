sample_reader_sources = files()
