package httpapi_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

const topupPath = "/v1/payments/topup"

func TestATopupIsRequestedOnceAndReplayedFor24Hours(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		user := w.Customer()
		first := w.as(user).topup("k", 5000).is(201).has("status", "requested", "amount_minor", "5000", "currency", "EUR", "save_card", "true")
		equal(t, "the first is marked as a replay", first.header.Get("Idempotent-Replayed"), "")

		w.Clock.Advance(day - time.Second)
		later := w.as(w.secondDevice(user))
		replay := later.keyed(`"k"`).post(topupPath, `{ "save_card":true, "currency":"EUR", "amount_minor":5e3 }`).is(201)
		equal(t, "the replay", []string{replay.body, replay.header.Get("Idempotent-Replayed")}, []string{first.body, "true"})
		later.topup("k", 5001).refused("idempotency.conflict")

		w.Clock.Advance(time.Second)
		second := later.topup("k", 5001).is(201)
		later.get("/v1/payments/topups").lists("id", second.text("id"), first.text("id"))
	})
}

func TestTwentyIdenticalTopupsAtOnceHaveOneEffect(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		owner := w.Customer()
		equal(t, "outcomes", race(20, func(int) answer { return w.as(owner).topup("k", 100) }), map[string]int{"201": 20})
		w.as(w.Colleague(owner)).topup("k", 200).is(201)
		w.as(owner).get("/v1/payments/topups").lists("amount_minor", "200", "100")
		equal(t, "events", len(w.eventsOf(domain.TopupRequested)), 2)
	})
}

func TestATopupNeedsAPositiveWholeAmountAndARealCurrency(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.as(w.Customer())
		send := func(body string) answer { return user.keyed(freshEmail()).post(topupPath, body) }
		for _, amount := range []string{"0", "-1", "50.5", `"5000"`, "null", "true", "[1]", "9007199254740992", "1e999999999999"} {
			send(`{"currency":"EUR","amount_minor":` + amount + `}`).invalid("amount_minor")
		}
		send(`{"amount_minor":1,"currency":"ABC"}`).invalid("currency")
		send(`{"save_card":"yes"}`).invalid("amount_minor", "save_card", "currency")
		send(`{"amount_minor":9007199254740991,"currency":"eur"}`).is(201).has("currency", "EUR", "save_card", "false")
		user.get("/v1/payments/topups").lists("amount_minor", "9007199254740991")
	})
}

func TestARefusalBeforeTheHandlerLeavesTheKeyFree(t *testing.T) {
	onBothStores(t, func(_ *testing.T, w *world) {
		user := w.as(w.Customer())
		user.post(topupPath, object{"amount_minor": 1, "currency": "EUR"}).refused("idempotency.key_required")
		user.topup(strings.Repeat("k", 256), 1).refused("idempotency.key_required")
		w.topup("k", 1).refused("auth.token_invalid")
		user.keyed("k").post(topupPath, object{"padding": strings.Repeat(" ", 64<<10)}).refused("request.too_large")
		user.topup("k", 2).is(201)
	})
}

// slowTopups holds a top-up's transaction open until the test lets it go.
type slowTopups struct {
	ports.Store
	entered, release chan struct{}
}

func (s slowTopups) AddTopup(ctx context.Context, topup domain.Topup) error {
	close(s.entered)
	<-s.release
	return s.Store.AddTopup(ctx, topup)
}

func TestADuplicateThatOutwaitsTheFirstIsToldToRetry(t *testing.T) {
	t.Parallel()
	w := start(t)
	store := slowTopups{w.config.Store, make(chan struct{}), make(chan struct{})}
	user, first := w.replica(func(cfg *app.Config) { cfg.Store = store }).as(w.Customer()), make(chan answer)
	go func() { first <- user.topup("k", 1) }()
	<-store.entered
	duplicate := user.topup("k", 1)
	close(store.release)
	equal(t, "the retry", (<-first).is(201).body, user.topup("k", 1).body)
	equal(t, "Retry-After", duplicate.refused("idempotency.in_progress").header.Get("Retry-After"), "1")
}
