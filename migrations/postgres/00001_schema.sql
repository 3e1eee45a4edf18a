-- +goose Up

-- Text that is searched by prefix or paged by value is collated by bytes.
CREATE TABLE auth.accounts (
    id           uuid PRIMARY KEY,
    company_name text NOT NULL,
    name_key     text COLLATE "C" NOT NULL,
    country      text NOT NULL,
    plan_tier    text NOT NULL,
    status       text NOT NULL,
    created_at   timestamptz NOT NULL
);
CREATE INDEX accounts_by_name ON auth.accounts (name_key, id);
CREATE INDEX accounts_drafts ON auth.accounts (created_at) WHERE status = 'draft';

INSERT INTO auth.accounts
VALUES ('00000000-0000-4000-8000-000000000001', 'Operator', 'operator', '', '', 'active', now());

CREATE TABLE auth.users (
    id            uuid PRIMARY KEY,
    account_id    uuid NOT NULL REFERENCES auth.accounts ON DELETE CASCADE,
    email         text COLLATE "C" NOT NULL UNIQUE,
    email_domain  text COLLATE "C" NOT NULL,
    password_hash text NOT NULL,
    role          text NOT NULL,
    status        text NOT NULL,
    owner         boolean NOT NULL,
    enrolled      boolean NOT NULL,
    created_at    timestamptz NOT NULL
);
CREATE INDEX users_by_account ON auth.users (account_id, email);
CREATE INDEX users_by_domain ON auth.users (email_domain);
CREATE UNIQUE INDEX users_one_owner ON auth.users (account_id) WHERE owner;

CREATE TABLE auth.hash_classes (
    class text PRIMARY KEY
);

-- A refresh changes no indexed column, and each page has room to spare, so it
-- is a heap-only update. The sweep therefore goes by review_at, an old copy of
-- expires_at that only the sweep moves.
CREATE TABLE auth.sessions (
    id           uuid PRIMARY KEY,
    user_id      uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    secret       bytea NOT NULL,
    generation   bigint NOT NULL,
    spent_with   bytea NOT NULL,
    twofa        boolean NOT NULL,
    device       text NOT NULL,
    source       text NOT NULL,
    created_at   timestamptz NOT NULL,
    last_used_at timestamptz NOT NULL,
    expires_at   timestamptz NOT NULL,
    review_at    timestamptz NOT NULL
) WITH (fillfactor = 80);
CREATE INDEX sessions_by_user ON auth.sessions (user_id, created_at);
CREATE INDEX sessions_by_review ON auth.sessions (review_at);

CREATE TABLE auth.links (
    id                    uuid PRIMARY KEY,
    token                 bytea NOT NULL UNIQUE,
    purpose               text NOT NULL,
    email                 text NOT NULL,
    account_id            uuid NOT NULL REFERENCES auth.accounts ON DELETE CASCADE,
    user_id               uuid NOT NULL,
    company_name          text NOT NULL,
    country               text NOT NULL,
    plan_tier             text NOT NULL,
    role                  text NOT NULL,
    pending_seed          bytea,
    pending_password_hash text NOT NULL,
    misses                integer NOT NULL,
    created_at            timestamptz NOT NULL,
    expires_at            timestamptz NOT NULL
);
CREATE INDEX links_by_email ON auth.links (email);
CREATE INDEX links_by_account ON auth.links (account_id, created_at);
CREATE INDEX links_by_user ON auth.links (user_id);
CREATE INDEX links_by_expiry ON auth.links (expires_at);

CREATE TABLE auth.factors (
    user_id       uuid PRIMARY KEY REFERENCES auth.users ON DELETE CASCADE,
    seed          bytea,
    last_step     bigint NOT NULL,
    recovery      bytea,
    misses        integer NOT NULL,
    misses_until  timestamptz,
    pending_seed  bytea,
    pending_until timestamptz
);

CREATE TABLE auth.challenges (
    id         bytea PRIMARY KEY,
    user_id    uuid NOT NULL REFERENCES auth.users ON DELETE CASCADE,
    misses     integer NOT NULL,
    expires_at timestamptz NOT NULL
);
CREATE INDEX challenges_by_user ON auth.challenges (user_id);
CREATE INDEX challenges_by_expiry ON auth.challenges (expires_at);

CREATE TABLE auth.counters (
    id         bytea PRIMARY KEY,
    attempts   integer NOT NULL,
    expires_at timestamptz NOT NULL
);
CREATE INDEX counters_by_expiry ON auth.counters (expires_at);

CREATE TABLE auth.idempotency_records (
    user_id      uuid NOT NULL,
    client_key   text COLLATE "C" NOT NULL,
    fingerprint  bytea NOT NULL,
    operation_id uuid NOT NULL,
    answer       bytea,
    holder       uuid NOT NULL,
    lease_until  timestamptz,
    expires_at   timestamptz NOT NULL,
    PRIMARY KEY (user_id, client_key)
);
CREATE INDEX idempotency_records_by_expiry ON auth.idempotency_records (expires_at);

-- Top-ups and audit entries are history: they outlive whatever they name.
CREATE TABLE auth.topups (
    id           uuid PRIMARY KEY,
    account_id   uuid NOT NULL,
    user_id      uuid NOT NULL,
    amount_minor bigint NOT NULL,
    currency     text NOT NULL,
    save_card    boolean NOT NULL,
    created_at   timestamptz NOT NULL
);
CREATE INDEX topups_by_account ON auth.topups (account_id, created_at, id);

CREATE TABLE auth.audit_entries (
    id         uuid NOT NULL,
    created_at timestamptz NOT NULL,
    act        text COLLATE "C" NOT NULL,
    actor      text NOT NULL,
    actor_id   uuid NOT NULL,
    user_id    uuid NOT NULL,
    account_id uuid NOT NULL,
    source     text NOT NULL,
    detail     text NOT NULL,
    PRIMARY KEY (created_at, id)
);
CREATE INDEX audit_by_user ON auth.audit_entries (user_id, created_at);
CREATE INDEX audit_by_actor ON auth.audit_entries (actor_id, created_at) WHERE actor_id <> user_id;
CREATE INDEX audit_by_account ON auth.audit_entries (account_id, created_at);
CREATE INDEX audit_by_act ON auth.audit_entries (act, created_at);

CREATE TABLE auth.signing_keys (
    id         text PRIMARY KEY,
    turn       integer NOT NULL,
    sealed     bytea NOT NULL,
    created_at timestamptz NOT NULL,
    signs_from timestamptz NOT NULL,
    retires_at timestamptz
);

CREATE TABLE auth.data_keys (
    id         bigint PRIMARY KEY,
    sealed     bytea NOT NULL,
    seals_from timestamptz NOT NULL
);

CREATE TABLE auth.revocations (
    place      bigint PRIMARY KEY,
    kind       text NOT NULL,
    subject    uuid NOT NULL,
    role       text NOT NULL,
    expires_at timestamptz NOT NULL
);
CREATE INDEX revocations_by_expiry ON auth.revocations (expires_at);

-- The latest sessions, users and accounts to change, for replicas that remember them.
CREATE TABLE auth.changes (
    place   bigint PRIMARY KEY,
    subject uuid NOT NULL
);

-- One row each: the version of the signing keys, and the last places in the revocation feed and in changes.
CREATE TABLE auth.key_version (version bigint NOT NULL, id integer PRIMARY KEY);
INSERT INTO auth.key_version VALUES (0, 1);
CREATE TABLE auth.feed_end (place bigint NOT NULL, last_change bigint NOT NULL, id integer PRIMARY KEY);
INSERT INTO auth.feed_end VALUES (0, 0, 1);
