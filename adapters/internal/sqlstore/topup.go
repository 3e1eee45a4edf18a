package sqlstore

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

const topupColumns = `id, account_id, user_id, amount_minor, currency, save_card, created_at`

var addTopup = insert("topups", topupColumns)

// AddTopup implements ports.TopupStore.
func (s *Store) AddTopup(ctx context.Context, t domain.Topup) error {
	return s.db.Send(ctx, addTopup, t.ID, t.AccountID, t.UserID, t.Payment.AmountMinor, t.Payment.Currency, t.Payment.SaveCard, t.CreatedAt)
}

// Topups implements ports.TopupStore.
func (s *Store) Topups(ctx context.Context, accountID uuid.UUID, page domain.Page) (domain.List[domain.Topup], error) {
	var f filter
	f.where("account_id = ?", accountID)
	fields := func(t *domain.Topup) []any {
		return []any{&t.ID, &t.AccountID, &t.UserID, &t.Payment.AmountMinor, &t.Payment.Currency, &t.Payment.SaveCard, &t.CreatedAt}
	}
	key := func(t domain.Topup) (time.Time, uuid.UUID) { return t.CreatedAt, t.ID }
	return newestFirst(`SELECT `+topupColumns+` FROM auth.topups t`, "t", fields, key).page(ctx, s.db, f, page)
}
