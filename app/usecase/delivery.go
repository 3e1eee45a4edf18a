package usecase

import (
	"context"
	"strconv"

	"github.com/codus-nullus/pbx-auth/domain"
)

func (s *service) FailingDeliveries(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.Delivery], error) {
	if err := by.MaySupport(); err != nil {
		return domain.List[domain.Delivery]{}, err
	}
	list, err := s.Store.FailingTasks(ctx, page)
	return mapList(list, s.describe), err
}

// describe says what a delivery is about. One whose payload does not open is still listed: that may be why it fails.
func (s *service) describe(d domain.Delivery) domain.Delivery {
	switch d.Task.Kind {
	case domain.TaskMail:
		notice, _ := unpack[domain.Notice](s, d.Task)
		d.To = notice.To
	case domain.TaskMergedMail:
		request, _ := unpack[mergedMail](s, d.Task)
		d.To = request.Email
	default:
		event, _ := unpack[domain.Event](s, d.Task)
		d.EventID = event.ID
	}
	d.Task.Payload = nil
	return d
}

func (s *service) RetryDelivery(ctx context.Context, by domain.Principal, id int64) error {
	if err := by.MayAdminister(); err != nil {
		return err
	}
	return s.Store.Transact(ctx, func(ctx context.Context) error {
		if err := s.Store.RetryTask(ctx, id); err != nil {
			return err
		}
		return s.record(ctx, caller(by), domain.DeliveryRetried, domain.User{}, strconv.FormatInt(id, 10))
	})
}
