package sqlstore

import (
	"sync"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

const (
	// trustFor is how long after a read of the change log was sent it vouches for the memory.
	// Replicas of two releases rely on each other's figure, so it never rises, and outlast never falls.
	trustFor = 10 * time.Millisecond
	// outlast is how long a write waits after its commit. By then no replica trusts a read from before it.
	outlast = trustFor + time.Millisecond

	// maxSilence is less than a failover takes, after which the log may tell another story.
	maxSilence = time.Second
	// maxAge bounds how long a change made behind the service's back goes unseen.
	maxAge = 10 * time.Second
	// maxRemembered standings take about 12 MiB.
	maxRemembered = 20_000
)

// standingMemory answers for a session with no query, and yet never lets an
// ended one through: whoever changes a standing logs that, and waits out
// trustFor before telling anyone. So when a change is acknowledged, each
// replica has either read it or stopped trusting its memory.
type standingMemory struct {
	mu    sync.RWMutex
	known map[uuid.UUID]remembered
	// changed is the sessions, users and accounts that the log has named since began, and by what place.
	changed       map[uuid.UUID]int64
	place         int64
	began, readAt time.Time
}

// remembered is a standing as of a place in the change log.
type remembered struct {
	*domain.Standing
	place int64
}

// news is the change log, as of the same instant as the standings that came with it.
type news struct {
	// place is the latest. subjects holds the ids logged since the place that was asked for, or only some.
	place    int64
	subjects []byte
}

func (m *standingMemory) recall(id uuid.UUID, now time.Time) (domain.Standing, bool) {
	m.mu.RLock()
	defer m.mu.RUnlock()
	st, ok := m.known[id]
	if !ok || !within(trustFor, m.readAt, now) ||
		max(m.changed[id], m.changed[st.Session.UserID], m.changed[st.Member.Account.ID], m.changed[everything]) > st.place {
		return domain.Standing{}, false
	}
	return *st.Standing, true
}

func (m *standingMemory) placeRead() int64 {
	m.mu.RLock()
	defer m.mu.RUnlock()
	return m.place
}

// learn takes in the answer to a query that asked for the log after placeRead. One is in flight at a time.
func (m *standingMemory) learn(sent time.Time, n news, found answers) {
	m.mu.Lock()
	defer m.mu.Unlock()
	const size = len(uuid.UUID{})
	unbroken := int64(len(n.subjects)/size) == n.place-m.place && within(maxSilence, m.readAt, sent)
	for rest := n.subjects; unbroken && len(rest) >= size; rest = rest[size:] {
		m.changed[uuid.UUID(rest)] = n.place
	}
	if !unbroken || !within(maxAge, m.began, sent) || len(m.known)+len(m.changed) >= maxRemembered {
		m.known, m.changed, m.began = map[uuid.UUID]remembered{}, map[uuid.UUID]int64{}, sent
	}
	for _, st := range found {
		if st != nil {
			m.known[st.Session.ID] = remembered{st, n.place}
		}
	}
	m.place, m.readAt = n.place, sent
}

func (m *standingMemory) forget(id uuid.UUID) {
	m.mu.Lock()
	defer m.mu.Unlock()
	delete(m.known, id)
}

// within asks both clocks: the monotonic one stands still while a machine sleeps, and the other can be set back.
func within(limit time.Duration, then, now time.Time) bool {
	return now.Sub(then) < limit && now.Round(0).Sub(then) < limit
}
