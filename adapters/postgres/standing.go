package postgres

// logChange counts on the row that orders the revocation feed. Its lock lasts until the
// commit, so places rise in commit order with no gap. The latest 1,000 are kept.
const logChange = `WITH next AS (UPDATE auth.feed_end SET last_change = last_change + 1 RETURNING last_change AS place),
	oldest AS (DELETE FROM auth.changes WHERE place = (SELECT place - 1000 FROM next))
	INSERT INTO auth.changes (place, subject) SELECT place, $1 FROM next`

// standings is [sqlstore.Dialect.Standings].
//
// It reads the log and not feed_end, whose old versions pile up while a backup runs. An
// inner SELECT hides a parameter from the planner, which would otherwise plan each call
// anew. OFFSET 0 keeps it to one index lookup per id.
func standings(one func(id string) string) string {
	return `SELECT found.*,
		(SELECT coalesce(max(place), 0) FROM auth.changes),
		(SELECT string_agg(uuid_send(subject), '') FROM (
			SELECT subject FROM auth.changes WHERE place > (SELECT $2::bigint) ORDER BY place LIMIT 64) since)
		FROM unnest((SELECT $1::uuid[])) wanted(id), LATERAL (` + one("wanted.id") + ` OFFSET 0) found`
}
