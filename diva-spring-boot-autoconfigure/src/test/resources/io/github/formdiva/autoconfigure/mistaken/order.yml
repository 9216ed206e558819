fields:
	- name
