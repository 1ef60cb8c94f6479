-- A code that was given by its checks. Its row in code then has an empty matrix, unless the same
-- code was also given densely. A run or an own code with no digest has that dense form.
CREATE TABLE code_checks (
  digest TEXT PRIMARY KEY,
  fingerprint TEXT NOT NULL REFERENCES code ON DELETE CASCADE,
  json BLOB NOT NULL
);
ALTER TABLE run ADD COLUMN digest TEXT;
ALTER TABLE own_code ADD COLUMN digest TEXT;

-- A study's design is the text of a study file that names no other file. Its id is drawn at random,
-- and no key refers to it: a history that falls back on memory must still take the study's runs.
CREATE TABLE study (
  id INTEGER PRIMARY KEY,
  saved INTEGER NOT NULL,
  title TEXT NOT NULL,
  design TEXT NOT NULL
);
CREATE TABLE study_failure (
  study INTEGER NOT NULL,
  number INTEGER NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (study, number)
);
ALTER TABLE run ADD COLUMN study INTEGER NOT NULL DEFAULT 0;
ALTER TABLE run ADD COLUMN study_number INTEGER;
CREATE INDEX run_by_study ON run (study, deleted);
