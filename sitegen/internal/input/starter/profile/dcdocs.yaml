# The profile is the table in vocab/. "dcdocs serve" shows each change as you save it.
format: 1
title: Book profile
description: How our library describes its books.
language: en # the language that the table is written in

# The profile's own address. Choose it before you publish, and then keep it.
vocabularies:
  - {prefix: books, namespace: "https://example.org/books#"}

# Where the site will be published.
# base_url: https://example.org/books/

document:
  version: "0.1"
  status: Draft

# The usual prefixes, such as dct and foaf, are known. Declare any others here.
# prefixes:
#   local: https://example.org/terms/

# To add a language, run "dcdocs translate extract fr --format xlsx", fill in fr.xlsx,
# and run "dcdocs translate import fr.xlsx".
