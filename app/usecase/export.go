package usecase

import (
	"context"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) ExportCustomers(ctx context.Context, each func(domain.CustomerRow) error) error {
	// First, so that an export which is cut short is on record too.
	if err := s.record(ctx, operator(), domain.CustomersExported, domain.User{}, ""); err != nil {
		return err
	}
	for after := uuid.Nil; ctx.Err() == nil; {
		members, err := s.Store.CustomersAfter(ctx, after, transferBatch)
		if err != nil || len(members) == 0 {
			return err
		}
		for _, m := range members {
			if err := each(m.Row()); err != nil {
				return err
			}
			after = m.Account.ID
		}
	}
	return ctx.Err()
}
