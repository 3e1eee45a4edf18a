package usecase

import (
	"context"
	"strconv"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) RequestTopup(ctx context.Context, by domain.Principal, payment domain.Payment) (domain.Topup, error) {
	if err := by.MayActAsCustomer(); err != nil {
		return domain.Topup{}, err
	}
	payment, err := payment.Clean()
	if err != nil {
		return domain.Topup{}, err
	}
	topup := domain.Topup{ID: newID(), AccountID: by.AccountID, UserID: by.UserID, Payment: payment, CreatedAt: s.now()}
	return topup, s.Store.Transact(ctx, func(ctx context.Context) error {
		if err := s.Store.AddTopup(ctx, topup); err != nil {
			return err
		}
		event := domain.Event{Type: domain.TopupRequested, AccountID: by.AccountID, UserID: by.UserID, Topup: &topup}
		return s.announce(ctx, caller(by), event, strconv.FormatInt(payment.AmountMinor, 10)+" minor units of "+payment.Currency)
	})
}

func (s *service) ListTopups(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.Topup], error) {
	if err := by.MayActAsCustomer(); err != nil {
		return domain.List[domain.Topup]{}, err
	}
	return s.Store.Topups(ctx, by.AccountID, page)
}
