-- +goose Up

-- The tables of the PostgreSQL schema, which gives the reasons. Ids are text,
-- and times are microseconds since 1970.
CREATE TABLE accounts (
    id           TEXT PRIMARY KEY,
    company_name TEXT NOT NULL,
    name_key     TEXT NOT NULL,
    country      TEXT NOT NULL,
    plan_tier    TEXT NOT NULL,
    status       TEXT NOT NULL,
    created_at   INTEGER NOT NULL
) STRICT;
CREATE INDEX accounts_by_name ON accounts (name_key, id);
CREATE INDEX accounts_drafts ON accounts (created_at) WHERE status = 'draft';

INSERT INTO accounts
VALUES ('00000000-0000-4000-8000-000000000001', 'Operator', 'operator', '', '', 'active', CAST(unixepoch('subsec') * 1000000 AS INTEGER));

CREATE TABLE users (
    id            TEXT PRIMARY KEY,
    account_id    TEXT NOT NULL REFERENCES accounts ON DELETE CASCADE,
    email         TEXT NOT NULL UNIQUE,
    email_domain  TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    role          TEXT NOT NULL,
    status        TEXT NOT NULL,
    owner         INTEGER NOT NULL,
    enrolled      INTEGER NOT NULL,
    created_at    INTEGER NOT NULL
) STRICT;
CREATE INDEX users_by_account ON users (account_id, email);
CREATE INDEX users_by_domain ON users (email_domain);
CREATE UNIQUE INDEX users_one_owner ON users (account_id) WHERE owner;

CREATE TABLE hash_classes (
    class TEXT PRIMARY KEY
) STRICT;

CREATE TABLE sessions (
    id           TEXT PRIMARY KEY,
    user_id      TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    secret       BLOB NOT NULL,
    generation   INTEGER NOT NULL,
    spent_with   BLOB NOT NULL,
    twofa        INTEGER NOT NULL,
    device       TEXT NOT NULL,
    source       TEXT NOT NULL,
    created_at   INTEGER NOT NULL,
    last_used_at INTEGER NOT NULL,
    expires_at   INTEGER NOT NULL,
    review_at    INTEGER NOT NULL
) STRICT;
CREATE INDEX sessions_by_user ON sessions (user_id, created_at);
CREATE INDEX sessions_by_review ON sessions (review_at);

CREATE TABLE links (
    id                    TEXT PRIMARY KEY,
    token                 BLOB NOT NULL UNIQUE,
    purpose               TEXT NOT NULL,
    email                 TEXT NOT NULL,
    account_id            TEXT NOT NULL REFERENCES accounts ON DELETE CASCADE,
    user_id               TEXT NOT NULL,
    company_name          TEXT NOT NULL,
    country               TEXT NOT NULL,
    plan_tier             TEXT NOT NULL,
    role                  TEXT NOT NULL,
    pending_seed          BLOB,
    pending_password_hash TEXT NOT NULL,
    misses                INTEGER NOT NULL,
    created_at            INTEGER NOT NULL,
    expires_at            INTEGER NOT NULL
) STRICT;
CREATE INDEX links_by_email ON links (email);
CREATE INDEX links_by_account ON links (account_id, created_at);
CREATE INDEX links_by_user ON links (user_id);
CREATE INDEX links_by_expiry ON links (expires_at);

CREATE TABLE factors (
    user_id       TEXT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    seed          BLOB,
    last_step     INTEGER NOT NULL,
    recovery      BLOB,
    misses        INTEGER NOT NULL,
    misses_until  INTEGER,
    pending_seed  BLOB,
    pending_until INTEGER
) STRICT;

CREATE TABLE challenges (
    id         BLOB PRIMARY KEY,
    user_id    TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    misses     INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX challenges_by_user ON challenges (user_id);
CREATE INDEX challenges_by_expiry ON challenges (expires_at);

CREATE TABLE counters (
    id         BLOB PRIMARY KEY,
    attempts   INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX counters_by_expiry ON counters (expires_at);

CREATE TABLE idempotency_records (
    user_id      TEXT NOT NULL,
    client_key   TEXT NOT NULL,
    fingerprint  BLOB NOT NULL,
    operation_id TEXT NOT NULL,
    answer       BLOB,
    holder       TEXT NOT NULL,
    lease_until  INTEGER,
    expires_at   INTEGER NOT NULL,
    PRIMARY KEY (user_id, client_key)
) STRICT;
CREATE INDEX idempotency_records_by_expiry ON idempotency_records (expires_at);

CREATE TABLE topups (
    id           TEXT PRIMARY KEY,
    account_id   TEXT NOT NULL,
    user_id      TEXT NOT NULL,
    amount_minor INTEGER NOT NULL,
    currency     TEXT NOT NULL,
    save_card    INTEGER NOT NULL,
    created_at   INTEGER NOT NULL
) STRICT;
CREATE INDEX topups_by_account ON topups (account_id, created_at, id);

CREATE TABLE audit_entries (
    id         TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    act        TEXT NOT NULL,
    actor      TEXT NOT NULL,
    actor_id   TEXT NOT NULL,
    user_id    TEXT NOT NULL,
    account_id TEXT NOT NULL,
    source     TEXT NOT NULL,
    detail     TEXT NOT NULL,
    PRIMARY KEY (created_at, id)
) STRICT;
CREATE INDEX audit_by_user ON audit_entries (user_id, created_at);
CREATE INDEX audit_by_actor ON audit_entries (actor_id, created_at) WHERE actor_id <> user_id;
CREATE INDEX audit_by_account ON audit_entries (account_id, created_at);
CREATE INDEX audit_by_act ON audit_entries (act, created_at);

CREATE TABLE signing_keys (
    id         TEXT PRIMARY KEY,
    turn       INTEGER NOT NULL,
    sealed     BLOB NOT NULL,
    created_at INTEGER NOT NULL,
    signs_from INTEGER NOT NULL,
    retires_at INTEGER
) STRICT;

CREATE TABLE data_keys (
    id         INTEGER PRIMARY KEY,
    sealed     BLOB NOT NULL,
    seals_from INTEGER NOT NULL
) STRICT;

CREATE TABLE revocations (
    place      INTEGER PRIMARY KEY,
    kind       TEXT NOT NULL,
    subject    TEXT NOT NULL,
    role       TEXT NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX revocations_by_expiry ON revocations (expires_at);

CREATE TABLE key_version (version INTEGER NOT NULL, id INTEGER PRIMARY KEY) STRICT;
INSERT INTO key_version VALUES (0, 1);
CREATE TABLE feed_end (place INTEGER NOT NULL, id INTEGER PRIMARY KEY) STRICT;
INSERT INTO feed_end VALUES (0, 1);
