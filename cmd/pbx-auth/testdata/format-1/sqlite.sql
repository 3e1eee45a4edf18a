PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE goose_db_version (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO goose_db_version VALUES(1,0,1,'2026-12-21 07:17:14');
INSERT INTO goose_db_version VALUES(2,1,1,'2026-12-21 07:17:14');
CREATE TABLE accounts (
    id           TEXT PRIMARY KEY,
    company_name TEXT NOT NULL,
    name_key     TEXT NOT NULL,
    country      TEXT NOT NULL,
    plan_tier    TEXT NOT NULL,
    status       TEXT NOT NULL,
    created_at   INTEGER NOT NULL
) STRICT;
INSERT INTO accounts VALUES('00000000-0000-4000-8000-000000000001','Operator','operator','','','active',1797837434071000);
INSERT INTO accounts VALUES('01a29776-2d0f-75e6-b019-de1dca301b10','Acme Ltd','acme ltd','LT','starter','active',1797837434000000);
INSERT INTO accounts VALUES('01a29776-2e20-7d03-b2d3-1517e11b0b6b','Acme Ltd','acme ltd','LT','starter','draft',1797837434000000);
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
INSERT INTO users VALUES('01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e6-b019-de1dca301b10','owner@example.com','example.com','$argon2id$v=19$m=19456,t=2,p=1$86Lmheg+ClWKEyw9gDvWng$/uQdhs5luB1t/nxJti5paeipRCF827D3y2YMd91s9Wg','customer','active',1,0,1797837434000000);
INSERT INTO users VALUES('01a29776-2e14-73d0-92dd-bbab48eee10f','00000000-0000-4000-8000-000000000001','admin@example.com','example.com','$argon2id$v=19$m=19456,t=2,p=1$YdnIs9z//JmpmvAIDjrLnw$649m1mgdL3ulznomXHoskm7wYFqliVTq4yQugJ7vQz8','admin','active',0,1,1797837434000000);
INSERT INTO users VALUES('01a29776-2e20-7d04-b1c6-aa21350df23c','01a29776-2e20-7d03-b2d3-1517e11b0b6b','queued@example.com','example.com','','customer','draft',1,0,1797837434000000);
CREATE TABLE hash_classes (
    class TEXT PRIMARY KEY
) STRICT;
INSERT INTO hash_classes VALUES('argon2id-m19456-t2-p1');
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
INSERT INTO sessions VALUES('01a29776-2dc0-7273-8371-584f2aad61f8','01a29776-2d0f-75e7-a39c-ba820d218480',X'f216bf3a553148d4cd9aee952196898cf1586d4561dd65c11cbd8928518c8d3d',1,X'0000000000000000000000000000000000000000000000000000000000000000',0,'Go-http-client/1.1','127.0.0.1',1797837434000000,1797837434000000,1800429434000000,1800429434000000);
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
INSERT INTO links VALUES('01a29776-2e21-7094-97e1-303a24064a7b',X'89735c6a754b4f0a05a5b3649f12e7840410ef909f9d5b3e5481228eb08e999e','signup','queued@example.com','01a29776-2e20-7d03-b2d3-1517e11b0b6b','01a29776-2e20-7d04-b1c6-aa21350df23c','Acme Ltd','LT','starter','',NULL,'',0,1797837434000000,1797923834000000);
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
INSERT INTO factors VALUES('01a29776-2e14-73d0-92dd-bbab48eee10f',X'00000001a75b4836153a93642409c53054c86aa3a5687c1683d949fdb2250f5b31bc87aa442b35b233fc67e18b10967e3ba82ef29ee0877a043af643afda048f89e1b7c38b37b66cf9192534',0,X'd9cc45234ef14783e6679c698f8493bf9220eb62d15dc52b555ccdc585f333fc5babf5f47ddd0773ddc8c0a77c680463890e1b61e75c3813dfe3c4ad10ebd1f55e07a85ae8d139b6f1c55b60c620688ba4ed61c6e2db677f5c621b247778165f39918f4cecf3efaece9633e14961d2a7905660797e08fbdb7902ba99d5273dedbcdc83bfaace26a3e678658aaa2e107d5e3a7e6558a3e012d40127890d5c994ffc88539cfb9075ca069166461f38ef9e0dbafb557fa728e7b1dedd22bd696972dcac8dd051a9c727da9dc538279a1b7f4edd15cebe84446a47c689e92f3ad894b97087e62e44398b5e5487dbd3b34598a2478185b0de0ee6b6d6911008650034229505b82e92e2ecb4e5c13631da114d9d68b0e1d996115c94b356ce2ba787709b2ab8d5d83617f0880ac70dc934b189af86fb3ae04f8bfe1c7b73b983796358',0,NULL,NULL,NULL);
CREATE TABLE challenges (
    id         BLOB PRIMARY KEY,
    user_id    TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    misses     INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE TABLE counters (
    id         BLOB PRIMARY KEY,
    attempts   INTEGER NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
INSERT INTO counters VALUES(X'437fa92101b8c4954fee2ac75e27ab810eec0929befb0b42b9d07d1230d85fe1',2,1797841034000000);
INSERT INTO counters VALUES(X'73f27925372852a33f92425b109b479df1f773fb62beb05179d3b9dcdc3cbadd',1,1797838334000000);
INSERT INTO counters VALUES(X'945c57efea7a6a72a5fbdd9333428edc10410eabeba6d8e1785f1bec0ac56bcf',1,1829373434000000);
INSERT INTO counters VALUES(X'6cdb5b5fa97638d88799ad93eb8dfe394279449587f813a61a0901c3e2f9bcf4',1,1797838334000000);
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
INSERT INTO idempotency_records VALUES('01a29776-2d0f-75e7-a39c-ba820d218480','stored',X'87b588ed5c0fb1f7a4d21e288671403e216fd8a5a144a9e611fc2d981ff39804','01a29776-2dc6-72ba-b850-ac5b56eb84bf',X'00000001a82972f6f6822d761e2fb4673fb2303911e1d492d9afa3c2431855a1b7351a295e4f4cb4a0f3eb74f9ed42dc4ca754befcbb177b167a2e85e6e1d10d7433fd10264cea12f25692113a3493e16308c82c4d3a7f4c422501b65b0a4555e59b810ff946b39608677436d6dd0a41c8bfd450ded5df9292a44c06f0c97f08578502e509d07e0a4c0e81eba17e8820032a8f84ebaba28309e812cdd3e0d68a7b8f811eaebae8cc99709baa6a26c5f0d20544573246a256f3cd01105325bc08eb08fda1a2a1334e13f6471eeb2d2c0512c225b3ba994fec54bb0df4c66c88f47dcef97fd677003ae6e4db458c646cff1255f7d96f508fe017d46ce6fb18f240cde5bf712429e8778da97131895d0047ec95aaa2460de8ce016d9e231d1ad034c31b8731b2fc38a9844b680adad9c9a72816e52ca1582b50d476f3f2cc3d5a67048a60ef92ca8141276d9e6c62ed3f23a6719d9aa856a2bf3709933ba4b5bfb145a7eb893637eacece82','01a29776-2dc6-72ba-b850-ac5b56eb84bf',1797837434000000,1797923834000000);
CREATE TABLE topups (
    id           TEXT PRIMARY KEY,
    account_id   TEXT NOT NULL,
    user_id      TEXT NOT NULL,
    amount_minor INTEGER NOT NULL,
    currency     TEXT NOT NULL,
    save_card    INTEGER NOT NULL,
    created_at   INTEGER NOT NULL
) STRICT;
INSERT INTO topups VALUES('01a29776-2dc6-7662-b9fa-9b276db57416','01a29776-2d0f-75e6-b019-de1dca301b10','01a29776-2d0f-75e7-a39c-ba820d218480',5000,'EUR',1,1797837434000000);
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
INSERT INTO audit_entries VALUES('01a29776-2d0f-7601-9d41-c66e4fe2b151',1797837434000000,'account.signed_up','anonymous','00000000-0000-0000-0000-000000000000','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e6-b019-de1dca301b10','127.0.0.1','');
INSERT INTO audit_entries VALUES('01a29776-2d0f-7e02-ba65-945d22607fc5',1797837434000000,'link.sent','anonymous','00000000-0000-0000-0000-000000000000','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e6-b019-de1dca301b10','127.0.0.1','signup');
INSERT INTO audit_entries VALUES('01a29776-2dc0-7258-bd69-38cb6e20def9',1797837434000000,'account.activated','customer','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e6-b019-de1dca301b10','127.0.0.1','');
INSERT INTO audit_entries VALUES('01a29776-2dc0-7404-9909-36ba4d360d13',1797837434000000,'sign_in.succeeded','customer','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e6-b019-de1dca301b10','127.0.0.1','link');
INSERT INTO audit_entries VALUES('01a29776-2dc6-7673-aeb0-1a81ca39d94f',1797837434000000,'topup.requested','customer','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e7-a39c-ba820d218480','01a29776-2d0f-75e6-b019-de1dca301b10','127.0.0.1','5000 minor units of EUR');
INSERT INTO audit_entries VALUES('01a29776-2e1d-7ecb-b60e-4113053695ef',1797837434000000,'staff.created','operator','00000000-0000-0000-0000-000000000000','01a29776-2e14-73d0-92dd-bbab48eee10f','00000000-0000-4000-8000-000000000001','','admin');
INSERT INTO audit_entries VALUES('01a29776-2e1d-7ee1-b37c-0d298c17a538',1797837434000000,'user.joined','operator','00000000-0000-0000-0000-000000000000','01a29776-2e14-73d0-92dd-bbab48eee10f','00000000-0000-4000-8000-000000000001','','admin');
INSERT INTO audit_entries VALUES('01a29776-2e20-7d1b-bdb2-466e23b27d6b',1797837434000000,'account.signed_up','anonymous','00000000-0000-0000-0000-000000000000','01a29776-2e20-7d04-b1c6-aa21350df23c','01a29776-2e20-7d03-b2d3-1517e11b0b6b','127.0.0.1','');
INSERT INTO audit_entries VALUES('01a29776-2e21-7169-95e8-7b03c9f2b708',1797837434000000,'link.sent','anonymous','00000000-0000-0000-0000-000000000000','01a29776-2e20-7d04-b1c6-aa21350df23c','01a29776-2e20-7d03-b2d3-1517e11b0b6b','127.0.0.1','signup');
CREATE TABLE signing_keys (
    id         TEXT PRIMARY KEY,
    turn       INTEGER NOT NULL,
    sealed     BLOB NOT NULL,
    created_at INTEGER NOT NULL,
    signs_from INTEGER NOT NULL,
    retires_at INTEGER
) STRICT;
INSERT INTO signing_keys VALUES('76789645905d3b8b',0,X'00000001725708c03f226867dd6a2381bcf0d64b458ac37002b0decae4090cb135abda7ff3a27f854dd5d67463e873eb0d7eecf147be02b1113179e72b606e0e6be0b800c0ee99f2d930b7e5',1797837434000000,1797837434000000,NULL);
CREATE TABLE data_keys (
    id         INTEGER PRIMARY KEY,
    sealed     BLOB NOT NULL,
    seals_from INTEGER NOT NULL
) STRICT;
INSERT INTO data_keys VALUES(1,X'7aafffb45f7663537367a599a13d8661e79fc7b97321405e926515d058b6ee20b536dde42d8b9d0706f725d401647aec62ff09e78b7245c939e67f2af5490b322677b76efef92c51',1797837434000000);
CREATE TABLE revocations (
    place      INTEGER PRIMARY KEY,
    kind       TEXT NOT NULL,
    subject    TEXT NOT NULL,
    role       TEXT NOT NULL,
    expires_at INTEGER NOT NULL
) STRICT;
CREATE TABLE key_version (version INTEGER NOT NULL, id INTEGER PRIMARY KEY) STRICT;
INSERT INTO key_version VALUES(1,1);
CREATE TABLE feed_end (place INTEGER NOT NULL, id INTEGER PRIMARY KEY) STRICT;
INSERT INTO feed_end VALUES(0,1);
CREATE TABLE river_leader (
    elected_at timestamp NOT NULL,
    expires_at timestamp NOT NULL,
    leader_id text NOT NULL,
    name text PRIMARY KEY NOT NULL DEFAULT 'default' CHECK (name = 'default'),
    CONSTRAINT name_length CHECK (length(name) > 0 AND length(name) < 128),
    CONSTRAINT leader_id_length CHECK (length(leader_id) > 0 AND length(leader_id) < 128)
);
CREATE TABLE river_migration (
    line text NOT NULL,
    version integer NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT line_length CHECK (length(line) > 0 AND length(line) < 128),
    CONSTRAINT version_gte_1 CHECK (version >= 1),
    PRIMARY KEY (line, version)
);
INSERT INTO river_migration VALUES('main',1,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',2,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',3,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',4,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',5,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',6,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',7,'2026-12-21 07:17:14');
INSERT INTO river_migration VALUES('main',8,'2026-12-21 07:17:14');
CREATE TABLE river_notification (
    id integer PRIMARY KEY AUTOINCREMENT,
    created_at timestamp NOT NULL DEFAULT (datetime('now', 'subsec')),
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (length(topic) > 0 AND length(topic) < 128)
);
INSERT INTO river_notification VALUES(1,'2026-12-21 07:17:14.129','{"queue": "mail"}','river_insert');
INSERT INTO river_notification VALUES(2,'2026-12-21 07:17:14.402','{"queue": "mail"}','river_insert');
CREATE TABLE river_queue (
    name text PRIMARY KEY NOT NULL,
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    paused_at timestamp,
    updated_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE TABLE river_job (
    id integer PRIMARY KEY AUTOINCREMENT,
    args blob NOT NULL DEFAULT (jsonb('{}')),
    attempt integer NOT NULL DEFAULT 0,
    attempted_at timestamp,
    attempted_by blob, -- json
    created_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    errors blob, -- json
    finalized_at timestamp,
    kind text NOT NULL,
    max_attempts integer NOT NULL DEFAULT 25,
    metadata blob NOT NULL DEFAULT (jsonb('{}')),
    priority integer NOT NULL DEFAULT 1,
    queue text NOT NULL DEFAULT 'default',
    state text NOT NULL DEFAULT 'available',
    scheduled_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
    tags blob NOT NULL DEFAULT (jsonb('[]')),
    unique_key blob,
    unique_states integer,
    CONSTRAINT finalized_or_finalized_at_null CHECK (
        (finalized_at IS NULL AND state NOT IN ('cancelled', 'completed', 'discarded')) OR
        (finalized_at IS NOT NULL AND state IN ('cancelled', 'completed', 'discarded'))
    ),
    CONSTRAINT priority_in_range CHECK (priority >= 1 AND priority <= 4),
    CONSTRAINT queue_length CHECK (length(queue) > 0 AND length(queue) < 128),
    CONSTRAINT kind_length CHECK (length(kind) > 0 AND length(kind) < 128),
    CONSTRAINT state_valid CHECK (state IN ('available', 'cancelled', 'completed', 'discarded', 'pending', 'retryable', 'running', 'scheduled'))
);
INSERT INTO river_job VALUES(2,X'dc01f2477461736b476d61696c576c6162656c677369676e7570777061796c6f6164d701b041414141415962684d6d5576677647746330672b4c3038794f68594f547872656f7156554a48632b63486f7a2f6f33335950777a79304b356f6758303446717073524e45444349584c5155385157615357644537763732344e346d42356c2f4e76536b46534564754c4742364e497479673736707866397a624e6d6161524a6276355942686154376d30784e5739654438594b4a446f474a6c776358587966324d4c4e764650462b4f3164535435734c384d676b6f536b77536e4d775145333341434b7846482f51626a70734f61476b55744954707969766d74414273746a466178497949466b6e663872636d6f374162694e41752b50775a3361657231556d75664939656d516745584744613645504b594372766544436545523779326937354353377167566a4a6d726f7a56485950663165563146626a574b477154696d6f6942766b5849506c35594f545938637337706a737439627a346a5175374b774b3048383947653936644d65587a74716d35736233516757435569474c7437706d654c69304366574c6d74712f686b6d4b4e6f686f4269324f5a324d7532656e5657524e476b6a6b4e78347145513d3d977175657565645f6174c714323032362d31322d32315430373a31373a31345a',0,NULL,NULL,'2026-12-21 07:17:14.401',NULL,NULL,'task',380,X'cc26c71272697665723a756e697175655f6e6f6e6365c71036666264376530313032653962343136',2,'mail','available','2026-12-21 07:17:14.401',X'5b476d61696c',NULL,NULL);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('goose_db_version',2);
INSERT INTO sqlite_sequence VALUES('river_job',2);
INSERT INTO sqlite_sequence VALUES('river_notification',2);
CREATE INDEX accounts_by_name ON accounts (name_key, id);
CREATE INDEX accounts_drafts ON accounts (created_at) WHERE status = 'draft';
CREATE INDEX users_by_account ON users (account_id, email);
CREATE INDEX users_by_domain ON users (email_domain);
CREATE UNIQUE INDEX users_one_owner ON users (account_id) WHERE owner;
CREATE INDEX sessions_by_user ON sessions (user_id, created_at);
CREATE INDEX sessions_by_review ON sessions (review_at);
CREATE INDEX links_by_email ON links (email);
CREATE INDEX links_by_account ON links (account_id, created_at);
CREATE INDEX links_by_user ON links (user_id);
CREATE INDEX links_by_expiry ON links (expires_at);
CREATE INDEX challenges_by_user ON challenges (user_id);
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX counters_by_expiry ON counters (expires_at);
CREATE INDEX idempotency_records_by_expiry ON idempotency_records (expires_at);
CREATE INDEX topups_by_account ON topups (account_id, created_at, id);
CREATE INDEX audit_by_user ON audit_entries (user_id, created_at);
CREATE INDEX audit_by_actor ON audit_entries (actor_id, created_at) WHERE actor_id <> user_id;
CREATE INDEX audit_by_account ON audit_entries (account_id, created_at);
CREATE INDEX audit_by_act ON audit_entries (act, created_at);
CREATE INDEX revocations_by_expiry ON revocations (expires_at);
CREATE INDEX river_notification_created_at_idx ON river_notification (created_at);
CREATE INDEX river_notification_topic_id_idx ON river_notification (topic, id);
CREATE INDEX river_job_kind ON river_job (kind);
CREATE INDEX river_job_state_and_finalized_at_index ON river_job (state, finalized_at) WHERE finalized_at IS NOT NULL;
CREATE INDEX river_job_prioritized_fetching_index ON river_job (state, queue, priority, scheduled_at, id);
CREATE UNIQUE INDEX river_job_unique_idx ON river_job (unique_key)
    WHERE unique_key IS NOT NULL
        AND unique_states IS NOT NULL
        AND CASE state
            WHEN 'available' THEN unique_states & (1 << 0)
            WHEN 'cancelled' THEN unique_states & (1 << 1)
            WHEN 'completed' THEN unique_states & (1 << 2)
            WHEN 'discarded' THEN unique_states & (1 << 3)
            WHEN 'pending'   THEN unique_states & (1 << 4)
            WHEN 'retryable' THEN unique_states & (1 << 5)
            WHEN 'running'   THEN unique_states & (1 << 6)
            WHEN 'scheduled' THEN unique_states & (1 << 7)
            ELSE 0
        END >= 1;
COMMIT;
