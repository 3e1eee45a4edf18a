package postgres_test

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/codus-nullus/pbx-auth/adapters/postgres"
	"github.com/codus-nullus/pbx-auth/adapters/postgres/pgtest"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// replica is a store whose helpers fail the test on any error.
type replica struct {
	*postgres.Store
	t *testing.T
}

func twoReplicas(t *testing.T) (replica, replica) {
	config := postgres.Config{Pool: pgtest.Pool(t)}
	open := func() replica { return replica{openForContract(t, config).(*postgres.Store), t} }
	return open(), open()
}

func (r replica) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r replica) signIn() (domain.Member, domain.Session) {
	now := time.Now()
	account := domain.Account{ID: uuid.New(), Status: domain.AccountActive, CreatedAt: now}
	user := domain.User{
		ID: uuid.New(), AccountID: account.ID, Email: domain.Email(uuid.NewString() + "@example.com"),
		Role: domain.RoleCustomer, Status: domain.UserActive, CreatedAt: now,
	}
	session := domain.Session{ID: uuid.New(), UserID: user.ID, CreatedAt: now, LastUsedAt: now, ExpiresAt: now.Add(time.Hour)}
	r.must(r.Transact(r.t.Context(), func(ctx context.Context) error {
		return errors.Join(r.SaveAccount(ctx, account), r.SaveUser(ctx, user), r.AddSession(ctx, session))
	}))
	return domain.Member{User: user, Account: account}, session
}

func (r replica) rotate(s domain.Session, generation int64) error {
	now := time.Now()
	_, err := r.RotateSession(r.t.Context(), domain.Rotation{
		SessionID: s.ID, Generation: generation, At: now, CreatedAfter: now.Add(-time.Hour), ExpiresAt: now.Add(time.Hour),
	})
	return err
}

// remember reads a session until a query for it is followed by an answer with none.
func (r replica) remember(id uuid.UUID) domain.Standing {
	r.t.Helper()
	queried := false
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); {
		before := r.Statements()
		standing, err := r.Standing(r.t.Context(), id)
		r.must(err)
		if queried && r.Statements() == before {
			return standing
		}
		queried = r.Statements() != before
	}
	r.t.Fatal("the session is never answered from memory")
	return domain.Standing{}
}

func TestAChangeAtOneReplicaShowsAtOnceAtAnotherThatRemembersTheSession(t *testing.T) {
	writer, reader := twoReplicas(t)
	end := func(ctx context.Context, which ports.SessionScope) error {
		_, err := writer.DeleteSessions(ctx, which)
		return err
	}
	type change func(context.Context, domain.Member, domain.Session) error
	for name, change := range map[string]change{
		"the session ends": func(ctx context.Context, _ domain.Member, s domain.Session) error {
			return end(ctx, ports.SessionScope{ID: s.ID})
		},
		"the user's sessions end": func(ctx context.Context, m domain.Member, _ domain.Session) error {
			return end(ctx, ports.SessionScope{UserID: m.User.ID})
		},
		"the account's sessions end": func(ctx context.Context, m domain.Member, _ domain.Session) error {
			return end(ctx, ports.SessionScope{AccountID: m.Account.ID})
		},
		"the session ends after a great many others": func(ctx context.Context, _ domain.Member, s domain.Session) (err error) {
			for range 100 {
				err = errors.Join(err, end(ctx, ports.SessionScope{ID: uuid.New()}))
			}
			return errors.Join(err, end(ctx, ports.SessionScope{ID: s.ID}))
		},
		"the user changes": func(ctx context.Context, m domain.Member, _ domain.Session) error {
			m.User.Role = domain.RoleSupport
			return writer.SaveUser(ctx, m.User)
		},
		"the account changes": func(ctx context.Context, m domain.Member, _ domain.Session) error {
			m.Account.Status = domain.AccountSuspended
			return writer.SaveAccount(ctx, m.Account)
		},
		"the account goes": func(ctx context.Context, m domain.Member, _ domain.Session) error {
			return writer.DeleteAccount(ctx, m.Account.ID)
		},
		"the keys change": func(ctx context.Context, _ domain.Member, _ domain.Session) error {
			return writer.SaveKeyring(ctx, nil)
		},
	} {
		member, session := writer.signIn()
		_, bystander := writer.signIn()
		var before domain.Standing
		writer.must(writer.Transact(t.Context(), func(ctx context.Context) error {
			err := change(ctx, member, session)
			reader.remember(bystander.ID)
			before = reader.remember(session.ID) // So the reader's trust is new when the change commits.
			return err
		}))
		// Another session's query renews that trust, and must bring the news.
		for _, id := range []uuid.UUID{bystander.ID, session.ID} {
			if after, err := reader.Standing(t.Context(), id); after == before || err != nil && !errors.Is(err, domain.ErrNotFound) {
				t.Errorf("%s: the reader has the old standing, or the error %v", name, err)
			}
		}
	}
}

// A wait for other replicas would tell a stranger that the address in a signup was free.
func TestADraftIsNoChangeToWaitFor(t *testing.T) {
	store, _ := twoReplicas(t)
	account := domain.Account{ID: uuid.New(), Status: domain.AccountDraft, CreatedAt: time.Now()}
	user := domain.User{ID: uuid.New(), AccountID: account.ID, Email: "draft@example.com", Status: domain.UserDraft, CreatedAt: time.Now()}
	before := store.Statements()
	store.must(errors.Join(store.SaveAccount(t.Context(), account), store.SaveUser(t.Context(), user)))
	if ran := store.Statements() - before; ran != 2 {
		t.Errorf("two writes took %d statements", ran)
	}
}

func TestALockedSessionWaitsAloneAndIsThenRefreshed(t *testing.T) {
	holder, store := twoReplicas(t)
	_, locked := store.signIn()
	_, free := store.signIn()
	waited, undone := make(chan error, 1), errors.New("undone on purpose")
	err := holder.Transact(t.Context(), func(ctx context.Context) error {
		_, err := holder.DeleteSessions(ctx, ports.SessionScope{ID: locked.ID})
		store.must(err)
		before := store.Statements()
		go func() { waited <- store.rotate(locked, 0) }()
		// Its batch has passed over the row once it has sent a statement of its own.
		for store.Statements() < before+2 && len(waited) == 0 {
			store.must(holder.Ping(ctx))
		}
		store.must(store.rotate(free, 0))
		return undone
	})
	if !errors.Is(err, undone) {
		t.Fatal(err)
	}
	if err := <-waited; err != nil {
		t.Errorf("the session that was locked: %v", err)
	}
}

func TestRacingRefreshesHaveOneWinnerAndNoErrorAtAStricterIsolationLevel(t *testing.T) {
	config, err := pgxpool.ParseConfig(pgtest.URL(t))
	if err != nil {
		t.Fatal(err)
	}
	config.ConnConfig.RuntimeParams["default_transaction_isolation"] = "repeatable read"
	pool, err := pgxpool.NewWithConfig(t.Context(), config)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(pool.Close)
	store := replica{openForContract(t, postgres.Config{Pool: pool}).(*postgres.Store), t}
	_, session := store.signIn()
	for generation := range int64(200) {
		var (
			racers  sync.WaitGroup
			winners atomic.Int64
		)
		for range 12 {
			racers.Go(func() {
				if err := store.rotate(session, generation); err == nil {
					winners.Add(1)
				} else if !errors.Is(err, domain.ErrNotFound) {
					t.Error(err)
				}
			})
		}
		if racers.Wait(); winners.Load() != 1 {
			t.Fatalf("generation %d had %d successors", generation, winners.Load())
		}
	}
}
