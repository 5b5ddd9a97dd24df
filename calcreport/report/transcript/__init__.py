"""What a report prints, as data: the same whatever lays out its pages."""
