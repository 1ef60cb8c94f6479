-- A code that was given by its checks. Its row in code then has an empty matrix, unless the same
-- code was also given densely. A run or an own code with no digest has that dense form.
CREATE TABLE code_checks (
  digest TEXT PRIMARY KEY,
  fingerprint TEXT NOT NULL REFERENCES code ON DELETE CASCADE,
  json BLOB NOT NULL
);
ALTER TABLE run ADD COLUMN digest TEXT;
ALTER TABLE own_code ADD COLUMN digest TEXT;
